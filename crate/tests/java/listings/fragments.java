int deposit(int amount) { balance += amount; return twice(balance); }
//= update(this.balance Add amount); return twice(int)[this.balance];
//! Note at `balance`: `balance` is not declared, so it is read as a field of `this`, of type `int`.
static int twice(int n) { calls++; return 2 * n; }
//= post(calls Add 1); return (2 Mul n);
//! Note at `calls`: `calls` is not declared, so it is read as a static field, of type `int`.
// ----
Point(long x, String name) { this.x = x; label = name; open = true; }
//= this.x = x; this.label = name; this.open = true;
//! Note at `this.x`: `x` is not declared, so it is read as a field of `this`, of type `long`.
//! Note at `label`: `label` is not declared, so it is read as a field of `this`, of type `String`.
//! Note at `open`: `open` is not declared, so it is read as a field of `this`, of type `boolean`.
boolean same(Point other) { return other.x == x && other.y == y; }
//= return (other.x Eq this.x And (other.y Eq this.y));
//! Note at `other.y`: `y` is not declared, so it is read as a field of `this`, of type `int`.
// ----
int top() { return size == 0 ? -1 : data[size - 1]; }
//= return ((this.size Eq 0) ? -1 : this.data[(this.size Sub 1)]);
//! Note at `size`: `size` is not declared, so it is read as a field of `this`, of type `int`.
//! Note at `data`: `data` is not declared, so it is read as a field of `this`, of type `int[]`.
double cell(int i) { return grid[i][i] * scale; }
//= return (this.grid[i][i] Mul this.scale):double;
//! Note at `grid`: `grid` is not declared, so it is read as a field of `this`, of type `int[][]`.
//! Note at `scale`: `scale` is not declared, so it is read as a field of `this`, of type `int`.
char initial() { return name.charAt(0); }
//= return this.name.charAt(int)[0];
//! Note at `name`: `name` is not declared, so it is read as a field of `this`, of type `String`.
void link(Object o) { if (next == null || done) items.add(o); copy = name; }
//= if (this.next Eq null Or this.done) ?!.(this.items, o); this.copy = this.name;
//! Note at `next`: `next` is not declared, so it is read as a field of `this`, of some class.
//! Note at `done`: `done` is not declared, so it is read as a field of `this`, of type `boolean`.
//! Note at `items`: `items` is not declared, so it is read as a field of `this`, of some class.
//! Note at `copy`: `copy` is not declared, so it is read as a field of `this`, of type `String`.
int sum() { int s = 0; for (int v : values) s += v; return s + NAMES.length; }
//= int s = 0; L0: elements (int v : this.values) [s] update(s Add v); return (s Add this.NAMES.length);
//! Note at `values`: `values` is not declared, so it is read as a field of `this`, of type `int[]`.
//! Note at `NAMES`: `NAMES` is not declared, so it is read as a field of `this`, of type `int[]`.
// ----
int count;
class Node { Node next; }
int length(Node n) { return n == null ? count : 1 + length(n.next) + helper(n) + java.lang.Math.abs(count); }
//= return ((n Eq null) ? this.count : ?int!((1 Add this.length(Node)[n.next]), ?!(?!(n)), ?!(abs(int)[this.count])));
public String toString() { return super.toString(); }
//= return ?String!();
int kind(int k) { switch (k) { case FIRST: return 1; default: return 0; } }
//= L0: switch k {<?int()> return 1; <default> return 0;}
// ----
//@ requires limit > 0;
//! Note at `limit`: `limit` is not declared, so it is read as a field of `this`, of type `int`.
//@ ensures total == \old(total) + x;
//! Note at `total`: `total` is not declared, so it is read as a field of `this`, of type `long`.
void add(long x) { total += x; }
//+ Lightweight requires (this.limit Gt 0); ensures (this.total:\bigint Eq (old(this.total):\bigint Add x:\bigint));
//= update(this.total Add x);
// ----
void transfer(Account to, long amount) { balance -= amount; to.balance += amount; }
//= update(this.balance Sub amount); update(to.balance Add amount);
//! Note at `balance`: `balance` is not declared, so it is read as a field of `this`, of type `long`.
int second(Node n) { return n.next.next == null ? head.value : n.next.value; }
//= return ((n.next.next Eq null) ? this.head.value : n.next.value);
//! Note at `n.next`: `next` is not declared, so it is read as a field of `Node`, of some class.
//! Note at `head`: `head` is not declared, so it is read as a field of `this`, of some class.
//! Note at `head.value`: `value` is not declared, so it is read as a field of some class, of type `int`.
// ----
int size;
final int id = 1;
static int made(Bag other) { count++; return other.size + other.id + other.count; }
//= post(count Add 1); return ?int!(other.size, ?!(?.(other)), ?!(?.(other)));
//! Note at `count`: `count` is not declared, so it is read as a static field, of type `int`.
//! Note at `other.size`: `size` is also read as a field of `Bag`, of type `int`.
