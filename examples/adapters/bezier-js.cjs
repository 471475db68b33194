// bezier-js as a co-process: scripts/audit bezier-js
const { Bezier } = require("bezier-js");
const readline = require("node:readline");

const xy = ([x, y]) => ({ x, y });
const lineOf = ({ type, points }) => type === "segment" && { p1: xy(points[0]), p2: xy(points[1]) };
const curveOf = ({ type, points, weights }) =>
  type === "bezier" && !weights && points.length <= 4 && new Bezier(points.map(xy));
const pairs = (found) => found.map((text) => text.split("/").map(Number)).map(([s, t]) => ({ s, t }));

function points({ op, a, b, point }) {
  const curve = a && curveOf(a);
  if (op === "self_intersect" && curve) return pairs(curve.selfintersects());
  if (op === "nearest" && curve) return [{ s: curve.project(xy(point)).t }];
  if (op !== "intersect") return null;
  if (curve && curveOf(b)) return pairs(curve.intersects(curveOf(b)));
  if (curve && lineOf(b)) return curve.intersects(lineOf(b)).map((s) => ({ s }));
  if (lineOf(a) && curveOf(b)) return curveOf(b).intersects(lineOf(a)).map((t) => ({ t }));
  return null;
}

// An exception ends the process, which the audit reports as a crash, with the stack.
readline.createInterface({ input: process.stdin }).on("line", (line) => {
  const query = JSON.parse(line);
  const found = points(query);
  console.log(JSON.stringify({ id: query.id, ...(found ? { points: found } : { unsupported: true }) }));
});
