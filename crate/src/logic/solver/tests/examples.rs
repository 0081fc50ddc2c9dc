//! What the executor, the tidy passes and the loop rules count on. In each line the last formula is the
//! goal, and the others are the facts.

use super::formula::parse;
use super::z3;
use crate::logic::eval::{Failure, Model, Value, eval};
use crate::logic::testing::{Mock, mock};
use crate::logic::{Effort, Solver, Term, Terms, Verdict, smt};

const QUICK: &str = r#"
    (< x y) (not (>= x y))
    (< x y) (< y n) (!= x n)
    (<= 0 i) (< i n) (and (< i (+ i 1)) (<= (+ i 1) n) (<= 0 (+ i 1)))
    (< i n) (<= (+ (big i) (big 1)) (big 2147483647))
    (< i n) (<= n (length a)) (< i (length a))
    (<= 0 lo) (<= lo hi) (>= (- hi lo) 0)
    (> n 0) (< (- n 1) n)
    (<= 0 x) (<= x 2) (!= x 1) (!= x 2) (== x 0)
    (<= x y) (!= x y) (< x y)
    (and (<= 0 (& x 15)) (< (& x 15) 16) (< (% x 10) 10) (>= (>>> x 1) 0) (< (byte x) 128) (>= c 0))
    (>= x 0) (> n 0) (and (<= 0 (% x n)) (< (% x n) n) (<= (/ x n) x))
    (< x 0) (>= (neg x) 0) (!= x -2147483648)
    (< x 0) (< (neg x) 0) (== x -2147483648)
    (>= (? (> x y) x y) y)
    (or p (< x 0)) (not p) (< x 5)
    (or (== x 1) (== x 2)) (> x 0)
    (== u v) (== (value u) (value v))
    (<= i j) (<= j i) (== (at a i) (at a j))
    (Leaf? o) (and (!= o null) (Node? o) (Shape? o) (not (Other? o)))
    (== o u) (!= u null) (Node? o)
    (!= color null) (!= color RED) (!= color GREEN) (== color BLUE)
    (== color RED) (!= color GREEN)
    (!= s null) (not (isEmpty s)) (> (size s) 0)
    (!= s null) (equals s "ab") (and (== (size s) 2) (== (charAt s 1) 98) (not (equals s "b")))
    (!= s null) (isEmpty s) (equals s "")
    (!= u null) (== (value u) 1) (== (twice u 3) 7)
    (< d e) (and (not (>= d e)) (== d d))
    (> d 1.0) (> d 0.0)
    (== (double x) (double x))
    (>= (size (concat s "ab")) 2)
"#;

const FULL: &str = r#"
    (<= 0 lo) (<= lo hi) (and (<= lo (>>> (+ lo hi) 1)) (<= (>>> (+ lo hi) 1) hi))
    (<= 0 lo) (< lo hi) (and (<= lo (+ lo (/ (- hi lo) 2))) (< (+ lo (/ (- hi lo) 2)) hi))
    (== r (* 2 i)) (== (+ r 2) (* 2 (+ i 1)))
    (== r (* x i)) (== (+ r x) (* x (+ i 1)))
    (== (+ i j) (- n 1)) (== (+ (+ i 1) (- j 1)) (- n 1))
    (<= 0 x) (<= 0 y) (<= 0 n) (<= x (- n y)) (<= 0 i) (< i y) (< (+ x i) n)
    (== (% x 400) 0) (== (% x 4) 0)
    (!= y 0) (< (? (< (% x y) 0) (neg (big (% x y))) (big (% x y))) (? (< y 0) (neg (big y)) (big y)))
    (!= y 0) (== (big (% x y)) (% (big x) (big y)))
    (>= i 0) (<= (big i) (/ (big (length a)) (big 2))) (== (big (- (- (length a) i) 1)) (- (- (big (length a)) (big i)) (big 1))) (< i (- (- (length a) i) 1)) (== (big (- (- (length a) i) 2)) (- (- (big (length a)) (big (+ i 1))) (big 1)))
    (== (+ (* (/ x 10) 10) (% x 10)) x)
    (== (& x 1) 0) (== (% x 2) 0)
    (== (^ (^ x y) (& x y)) (| x y))
    (== (<< x 3) (* x 8))
    (== (int (* (long x) (long y))) (* x y))
    (same d e) (same (* d 2.0) (* e 2.0))
    (< d e) (> (neg d) (neg e))
    (<= 0 i) (< i n) (forall k 0 i (!= (at a k) x)) (!= (at a i) x) (forall k 0 (+ i 1) (!= (at a k) x))
    (< 0 i) (< i n) (exists k 0 i (== (at a k) r)) (exists k 0 (+ i 1) (== (at a k) (? (> (at a i) r) (at a i) r)))
    (<= 0 i) (< i n) (== r (sum k 0 i (at a k))) (== (+ r (at a i)) (sum k 0 (+ i 1) (at a k)))
    (<= 0 i) (< i n) (== r (sum k (+ i 1) n (at a k))) (== (+ r (at a i)) (sum k i n (at a k)))
    (< 0 i) (< i n) (== r (product k 1 i k)) (== (* r i) (product k 1 (+ i 1) k))
    (<= 0 i) (< i n) (== (big r) (count k 0 i (> (at a k) 0))) (> (at a i) 0) (== (big (+ r 1)) (count k 0 (+ i 1) (> (at a k) 0)))
    (< 0 i) (< i n) (== r (max k 0 i (at a k))) (== (? (> (at a i) r) (at a i) r) (max k 0 (+ i 1) (at a k)))
    (== (at a 0) (min k 0 1 (at a k)))
    (== (length a) (length b)) (!= a b) (<= 0 i) (< i (length b)) (forall k 0 (length b) (== (? (and (<= 0 k) (< k i)) (at a k) (at b k)) (? (< k i) (at a k) (at b k)))) (forall k 0 (length b) (== (? (== k i) (? (and (<= 0 i) (< i i)) (at b i) (at a i)) (? (and (<= 0 k) (< k i)) (at a k) (at b k))) (? (< k (+ i 1)) (at a k) (at b k))))
    (<= 0 i) (<= (big i) (/ (big (length a)) (big 2))) (< i (- (- (length a) i) 1)) (== (big (- (- (length a) i) 1)) (- (- (big (length a)) (big i)) (big 1))) (forall k 0 (length a) (== (? (and (<= (- (big (length a)) (big i)) (big k)) (< k (length a))) (at a (- (- (length a) k) 1)) (? (and (<= 0 k) (< k i)) (at a (- (- (length a) k) 1)) (at a k))) (? (<= (- (big (length a)) (big i)) (big k)) (at a (- (- (length a) k) 1)) (? (< k i) (at a (- (- (length a) k) 1)) (at a k))))) (== (big (- (- (length a) i) 2)) (- (- (big (length a)) (big (+ i 1))) (big 1)))
    (<= n 0) (== (sum k 0 n (at a k)) 0)
    (<= i n) (>= i n) (== (sum k 0 i (at a k)) (sum k 0 n (at a k)))
    (forall k 0 n (== (at' a k) (at a k))) (== (sum k 0 n (at' a k)) (sum k 0 n (at a k)))
    (<= 0 i) (< i n) (forall k 0 n (== (at' a k) (at a (- (- n 1) k)))) (== (at' a (- (- n 1) i)) (at a i))
    (<= 0 i) (< i n) (forall k 0 i (forall m 0 k (!= (at a k) (at a m)))) (forall m 0 i (!= (at a i) (at a m))) (forall k 0 (+ i 1) (forall m 0 k (!= (at a k) (at a m))))
    (forall k 0 n (forall m k n (<= (at a k) (at a m)))) (<= 0 i) (< i n) (< (at a i) x) (forall k 0 (+ i 1) (!= (at a k) x))
"#;

/// Each has a counter-example.
const FALSE: &str = r#"
    (< x (+ x 1))
    (>= (? (< x 0) (neg x) x) 0)
    (<= 0 lo) (<= lo hi) (<= lo (/ (+ lo hi) 2))
    (< x y) (< (- x y) 0)
    (!= (* x y) 391)
    (== (% x 100) 0) (== (% x 400) 0)
    (!= (^ x (>>> x 7)) 123456)
    (not (< d e)) (>= d e)
    (== d e) (same d e)
    (> d 0.0) (< (* d d) 50.0)
    (== (value u) (value v))
    (Node? o) (Shape? o)
    (!= color null) (!= color RED) (== color BLUE)
    (equals s t) (== s t)
    (== (size s) 3) (== (charAt s 1) 120) (equals s t)
    (> (length a) 2) (forall k 0 (length a) (> (at a k) k)) (< (sum k 0 (length a) (at a k)) 6)
    (> (length a) 1) (== (max k 0 (length a) (at a k)) (at a 0))
    (== r i) (== (+ r 2) (+ i 1))
    (== (opaque u 1) (opaque u 2))
"#;

/// Nothing is known of these, and they have no value.
const UNKNOWN: &str = r#"
    (== (/ x 0) (/ y 0))
    (== unresolved unresolved)
    (!= (at (Node[] o) 0) null) (== (at (Other[] o) 0) null)
    (== (max k 0 0 (at a k)) 0)
"#;

fn problems(text: &str) -> impl Iterator<Item = (&str, Terms<'static>, Vec<Term>, Term)> {
    text.trim().lines().map(|line| {
        let mut terms = Terms::new(&Mock);
        let mut facts = parse(&mut terms, line);
        let goal = facts.pop().expect("a goal");
        (line.trim(), terms, facts, goal)
    })
}

fn unproved(text: &str, effort: Effort) -> Vec<&str> {
    let fails = |(line, mut terms, facts, goal): (_, _, Vec<Term>, _)| {
        (!Solver::default().proves(&mut terms, &facts, goal, effort)).then_some(line)
    };
    problems(text).filter_map(fails).collect()
}

fn solve(terms: &mut Terms<'_>, text: &str) -> Model {
    let facts = parse(terms, text);
    let Verdict::Sat(model) = Solver::default().solve(terms, &facts) else { panic!("no model of {text}") };
    model
}

fn values(terms: &mut Terms<'_>, model: &Model, text: &str) -> Vec<Result<Value, Failure>> {
    parse(terms, text).into_iter().map(|term| eval(terms, model, term)).collect()
}

#[test]
fn quick_reasoning_proves_the_everyday_goals() {
    assert_eq!(unproved(QUICK, Effort::Quick), [""; 0]);
}

#[test]
fn full_reasoning_proves_the_goals_of_loops() {
    assert_eq!(unproved(&format!("{}{FULL}", QUICK.trim()), Effort::Full), [""; 0]);
}

#[test]
fn a_false_goal_gets_a_counter_example() {
    for (line, mut terms, mut facts, goal) in problems(FALSE) {
        facts.push(terms.not(goal));
        assert!(!Solver::default().refutes(&mut terms, &facts, Effort::Quick), "{line}");
        assert!(matches!(Solver::default().solve(&mut terms, &facts), Verdict::Sat(_)), "{line}");
    }
}

#[test]
fn nothing_is_proved_of_values_that_are_not_defined() {
    assert_eq!(unproved(UNKNOWN, Effort::Full).len(), problems(UNKNOWN).count());
}

#[test]
fn z3_agrees_with_the_examples() {
    for (text, wrong) in [(QUICK, "sat"), (FULL, "sat"), (FALSE, "unsat"), (UNKNOWN, "unsat")] {
        let script = |(_, mut terms, facts, goal): (_, _, Vec<Term>, _)| {
            smt::script(&mut terms, &facts, goal, &|_| None)
        };
        let answers = z3::ask(&problems(text).map(script).collect::<Vec<_>>());
        for (answer, (line, ..)) in answers.iter().zip(problems(text)) {
            assert_ne!(answer, wrong, "{line}");
        }
        assert!(
            answers.iter().filter(|answer| *answer == "unknown").count() * 2 < answers.len(),
            "{answers:?}"
        );
    }
}

#[test]
fn models_have_friendly_values() {
    let terms = &mut Terms::new(&Mock);
    let model = solve(
        terms,
        r#"(> x 5) (< y 0) (> d 0.0) (== (size s) 2) (== (charAt s 1) 33) (< (at a 0) (at a 1))"#,
    );
    let expected = [Value::int(6), Value::int(-1), Value::real(1.0), Value::text("a!"), Value::int(2)];
    assert_eq!(values(terms, &model, "x y d s (length a)"), expected.map(Ok));
    let model = solve(terms, "(< (? (< x 0) (neg x) x) 0)");
    assert_eq!(values(terms, &model, "x"), [Ok(Value::int(i32::MIN.into()))]);
}

#[test]
fn a_model_can_be_built_from_typed_inputs() {
    let (terms, mut model) = (&mut Terms::new(&Mock), Model::default());
    let array = model.new_array(mock::INTS, &[Value::int(4), Value::int(i32::MAX.into())]);
    let inputs = [array, Value::NULL, Value::int(9)];
    for (target, value) in parse(terms, "a u (at' a 0)").into_iter().zip(inputs) {
        model.assign(terms, target, value).expect("its arguments have values");
    }
    let formulas =
        "(sum k 0 (length a) (at a k)) (at' a 0) (or (== u null) (> (value u) 0)) (at a 2) (twice u 1) x";
    let known = [Value::int(-2147483645), Value::int(9), Value::boolean(true)].map(Ok);
    let failures = [Failure::Undefined, Failure::Undefined, Failure::Unknown].map(Err);
    assert_eq!(values(terms, &model, formulas), [known, failures].concat());
}

#[test]
fn a_core_has_just_the_facts_that_clash() {
    let terms = &mut Terms::new(&Mock);
    let facts = parse(terms, "p (< x y) (> n 0) (< y 3) (!= u null) (> x 7) q");
    assert_eq!(Solver::default().core(terms, &facts), [facts[1], facts[3], facts[5]]);
}

#[test]
fn a_solver_that_runs_out_of_steps_says_so_and_still_reasons_quickly() {
    let (terms, mut solver) = (&mut Terms::new(&Mock), Solver::default());
    for extra in 0..400 {
        let facts = parse(terms, &format!("(> y {extra}) (!= (+ (* (/ x y) y) (% x y)) x)"));
        assert!(!solver.refutes(terms, &facts, Effort::Full));
    }
    assert!(solver.gave_up() && solver.stack.graph.steps < 400_000);
    let facts = parse(terms, "(< x y) (< y x)");
    assert!(solver.refutes(terms, &facts, Effort::Full));
}

/// Spends steps on facts that hold, until `is_done`. Gives how many steps that took.
fn spend_until(terms: &mut Terms<'_>, solver: &mut Solver, is_done: fn(&Solver) -> bool) -> u64 {
    let before = solver.stack.graph.steps;
    for extra in 0..100_000 {
        if is_done(solver) {
            return solver.stack.graph.steps - before;
        }
        let facts = parse(terms, &format!("(> y {extra}) (< y x)"));
        assert!(!solver.refutes(terms, &facts, Effort::Quick));
    }
    panic!("the budget never ran out");
}

#[test]
fn a_ration_stops_full_queries_and_then_quick_ones_until_the_next_stage() {
    let (terms, solver) = (&mut Terms::new(&Mock), &mut Solver::default());
    let (easy, hard) = (parse(terms, "(< x y) (< y x)"), parse(terms, "(== (* 2 x) (+ (* 2 y) 1))"));
    solver.ration(1_000);
    solver.ration(u64::MAX);
    assert!((1_000..1_100).contains(&spend_until(terms, solver, Solver::is_short_of_steps)));
    assert!(solver.refutes(terms, &easy, Effort::Quick) && !solver.refutes(terms, &hard, Effort::Full));

    spend_until(terms, solver, |solver| solver.budget.is_spent());
    assert!(!solver.refutes(terms, &easy, Effort::Quick));
    assert!(solver.refutes_afresh(terms, &hard) && solver.budget.is_spent());

    solver.end_ration();
    assert!(solver.refutes(terms, &hard, Effort::Full));
}

#[test]
fn a_pass_that_uses_up_its_share_leaves_steps_for_the_next() {
    let (terms, solver) = (&mut Terms::new(&Mock), &mut Solver::default());
    solver.ration(1_000);
    let [first, second] = [(); 2].map(|()| {
        let held = solver.budget.hold_back();
        let steps = spend_until(terms, solver, |solver| solver.budget.is_spent());
        solver.budget.give_back(held);
        steps
    });
    assert!(first > second && second > first / 2, "{first} and then {second}");
}

#[test]
fn deep_terms_need_no_stack_and_linear_work() {
    let work = |rounds: i128| {
        let (terms, mut solver) = (&mut Terms::new(&Mock), Solver::default());
        let (x, mut count, zero) = (parse(terms, "x")[0], terms.int(0), terms.int(0));
        let mut goal = Term::TRUE;
        for round in 0..rounds {
            let (limit, more) = (terms.int(round), terms.offset(count, 1));
            let is_above = terms.lt(limit, x);
            count = terms.ite(is_above, more, count);
            goal = terms.le(zero, count);
            assert!(solver.proves(terms, &[], goal, Effort::Quick));
        }
        assert_eq!(Model::default().complete(terms, count), Ok(Value::int(0)));
        [solver.stack.graph.steps, smt::script(terms, &[], goal, &|_| None).len() as u64]
    };
    let (small, large) = (work(400), work(4000));
    assert!(large[0] < 12 * small[0] && large[1] < 12 * small[1], "{small:?} {large:?}");
}
