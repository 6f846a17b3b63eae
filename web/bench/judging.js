// Times the judge on answers of under 2 KB that are made to be hard for it.
import { median, ms, native, table, verdict } from "./support.js";

const MAX_BYTES = 2000;
const TARGET_MS = 2000;
const VARIABLES = [..."SABCDEFGHJKLMNPQRTUVWXYZ"];

/** Each is a question with a right grammar for it, over the terminals a and b. */
const QUESTIONS = [
  ["{ a^n b^n | n >= 0 }", "S -> aSb | ε"],
  ["{ w ∈ {a,b}* | #a(w) = #b(w) }", "S -> aSbS | bSaS | ε"],
  ["{ w ∈ {a,b}* | #a(w) = 2#b(w) }", "S -> SS | aSaSb | aSbSa | bSaSa | ε"],
  ["{ x b y | x, y ∈ {a,b}*, |x| = |y| }", "S -> aSa | aSb | bSa | bSb | b"],
  ["L((a|b)*)", "S -> aS | bS | ε"],
  ["S -> aSb | SS | ε", "S -> aSbS | ε"],
  ["S -> aSa | bSb | a | b | ε", "S -> aSa | bSb | aa | bb | a | b | ε"],
  ["S -> aB | bA | ε\nA -> aS | bAA\nB -> bS | aBB", "S -> aSb | bSa | SS | ε"],
];

/** A seeded source of whole numbers below a bound. */
function numbers(seed) {
  let state = seed;
  return (bound) => (state = (state * 48271) % 2147483647) % bound;
}

/** Adds lines for as long as the answer stays small enough. */
function filled(opening, line) {
  let text = opening;
  for (let count = 0; ; count++) {
    const longer = `${text}\n${line(count)}`;
    if (Buffer.byteLength(longer) >= MAX_BYTES) return text;
    text = longer;
  }
}

function tangle(opening, seed, variableCount, bodyLength) {
  const below = numbers(seed);
  const symbols = [...VARIABLES.slice(0, variableCount), "a", "b"];
  const body = () => Array.from({ length: below(bodyLength + 1) }, () => symbols[below(symbols.length)]).join("");
  return filled(opening, (count) => `${VARIABLES[count % variableCount]} -> ${body() || "ε"}`);
}

/** Each variable doubles the next, so that the last one's word is needed 2²² times. */
const doubling = (last) =>
  VARIABLES.slice(1)
    .map((head, at, all) => `${head} -> ${all[at + 1]?.repeat(2) ?? last}`)
    .join("\n");

/** Adds bodies that the grammar derives already, so that it stays right and is hard to prove. */
function unfolded(right, seed) {
  const below = numbers(seed);
  const bodies = right.slice("S -> ".length).replaceAll("ε", "").split(" | ");
  const unfold = (form) => form.replace(/S/g, () => (below(2) ? "S" : bodies[below(bodies.length)]));
  return filled(right, () => `S -> ${unfold(unfold(unfold("S"))) || right.slice("S -> ".length)}`);
}

function machine(seed, stateCount) {
  const below = numbers(seed);
  const pick = (options) => options[below(options.length)];
  const move = () =>
    `q${below(stateCount)},${pick("abε")},${pick("XYε")}->q${below(stateCount)},${pick(["X", "Y", "XY", "YXX", "ε", "ε"])}`;
  return filled("start: q0\nfinal: q1", move);
}

const KINDS = {
  "Long bodies of variables that can vanish": (right) => [
    "S -> SSSSSSSSSSSSSSSSSSSSSSSSSSSSSS | a | b | e | ab^ | a/b | & | ba. | ε",
    `S -> ${"A".repeat(1900)}\nA -> ε | a | b`,
    `${right} | ${"S".repeat(1900)}`,
  ],
  "Words of millions of terminals": (right) => [
    `${right} | A\n${doubling("ab")}`,
    `${right} | A\n${doubling("S")}`,
    `S -> A\n${doubling("a | b | ε")}`,
  ],
  "Random rules": (right) => [tangle("S -> ε", 1, 24, 4), tangle(right, 2, 3, 12), tangle(right, 3, 10, 40)],
  "A right grammar, with rules that add no word": (right) => [unfolded(right, 4), unfolded(right, 5)],
  "The same, with one long wrong word": (right) => [`${unfolded(right, 6).slice(0, 1900)}\nS -> ${"a".repeat(41)}c`],
  "Random PDAs": () => [machine(7, 2), machine(8, 6), machine(9, 25)],
};

function tasksFor(question, answer) {
  if (answer.startsWith("start:")) return ["pda"];
  return question.startsWith("S ->") ? ["unambiguous", "conversion"] : ["unambiguous"];
}

export function judging() {
  const row = ([title, answersFor]) => {
    const times = QUESTIONS.flatMap(([question, right]) =>
      answersFor(right).flatMap((answer) =>
        tasksFor(question, answer).map((task) => native(`judge-${task}`, question, answer, 1).times[0]),
      ),
    );
    const slowest = Math.max(...times);
    return [title, times.length, ms(median(times)), ms(slowest), verdict(slowest <= TARGET_MS)];
  };
  return table(["Answers of under 2 KB", "Judged", "Median", "Slowest", "At most 2 s"], Object.entries(KINDS).map(row));
}
