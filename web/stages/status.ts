// A method's status, and the messages that point at a line of the source.

import type { MethodReport, Range, Status } from "../pkg/types.js";
import { prose } from "../ui/code.ts";
import { button, h } from "../ui/dom.ts";

export const MEANINGS: Record<Status, string> = {
  exact: "On every allowed input, the contract fixes the result, the writes and the exception.",
  partial: "The contract is true and says something, but it does not fix everything.",
  unknown: "Nothing is known beyond JML's defaults.",
  refused: "The method is past one of the limits.",
  error: "The method does not parse or resolve.",
};

const MOST_MESSAGES = 50;

export interface Message {
  /** The word in front, which is also its class. */
  label: string;
  message: string;
  line: number;
  range: Range;
}

export function statusBadge(status: Status): HTMLElement {
  return h("span", { class: `badge status ${status}`, title: MEANINGS[status] }, status);
}

export function messageList(messages: Message[], select: (range: Range) => void): HTMLElement | false {
  const distinct = new Map(messages.map((each) => [`${each.line} ${each.message}`, each]));
  const items = [...distinct.values()].slice(0, MOST_MESSAGES).map(({ label, message, line, range }) =>
    h(
      "li",
      { class: label },
      h("span", { class: "kind" }, label),
      " ",
      button({ class: "link" }, () => select(range), `line ${line}`),
      ": ",
      ...prose(message),
    ),
  );
  const more = distinct.size - items.length;
  return (
    items.length > 0 && h("ul", { class: "messages" }, ...items, more > 0 && h("li", {}, `And ${more} more.`))
  );
}

/** Why the status is not `exact`, and what the contract takes on trust. */
export function reasonsOf({ reasons, assumptions }: MethodReport): Message[] {
  return [
    ...reasons.map((reason) => ({ ...reason, label: "reason" })),
    ...assumptions.map((assumption) => ({ ...assumption, label: "assumed" })),
  ];
}
