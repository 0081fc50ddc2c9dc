// Reading the verdicts in the editor's gutter, on the page or in a widget.

/** The standing of each marked line, by the number that is drawn beside the mark. */
export function gutterMarks(scope) {
  return scope.locator(".source .cm-gutters").evaluate((gutters) => {
    const top = (element) => element.getBoundingClientRect().top;
    const numbers = [...gutters.querySelectorAll(".cm-lineNumbers .cm-gutterElement")];
    const marks = [...gutters.querySelectorAll(".sign")].map((sign) => [
      numbers.findLast((number) => top(number) <= top(sign)).textContent,
      sign.dataset.standing,
    ]);
    return Object.fromEntries(marks);
  });
}

export async function pointAtMark(scope, line) {
  const index = Object.keys(await gutterMarks(scope)).indexOf(String(line));
  await scope.locator(".verdict-gutter .sign").nth(index).hover();
}
