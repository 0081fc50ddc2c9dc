// Naming methods, so that the choice of a method survives an edit and fits in a link.

import type { MethodReport } from "../pkg/types.js";
import type { Wanted } from "./protocol.ts";

/** As `Account.deposit(int)`, or `cmp(int, int)` for a bare method. */
export function fullName(method: MethodReport): string {
  return qualified(method, method.signature);
}

function qualified(method: MethodReport, name: string): string {
  return method.class ? `${method.class}.${name}` : name;
}

/** The innermost method around an offset, or -1. */
export function methodAround(methods: MethodReport[], offset: number): number {
  return methods.findLastIndex(({ range }) => range.from <= offset && offset <= range.to);
}

/** The wanted method's index. A name may leave out the class, the parameters or both. */
export function findMethod(methods: MethodReport[], { name, offset }: Wanted): number {
  const candidates = [
    methods.findIndex((method) => fullName(method) === name),
    offset === undefined ? -1 : methodAround(methods, offset),
    methods.findIndex((method) =>
      [method.signature, method.name, qualified(method, method.name)].includes(name ?? ""),
    ),
  ];
  return candidates.find((index) => index >= 0) ?? 0;
}
