// paper.js as a co-process: scripts/audit paper
const paper = require("paper/dist/paper-core");
const readline = require("node:readline");

paper.setup(new paper.Size(1, 1));
paper.settings.insertItems = false;

function pathOf({ type, points, weights, d, fill_rule }) {
  if (type === "path" && /a/i.test(d)) return null; // paper.js only approximates arcs.
  if (type === "path") return new paper.CompoundPath({ pathData: d, fillRule: fill_rule });
  if (!["segment", "bezier"].includes(type) || weights || points.length > 4) return null;
  const path = new paper.Path();
  const [start, ...rest] = points.map((point) => new paper.Point(point));
  path.moveTo(start);
  path[["lineTo", "quadraticCurveTo", "cubicCurveTo"][rest.length - 1]](...rest);
  return path;
}

const place = ({ point }) => ({ x: point.x, y: point.y });
// paper.js holds a segment as a cubic, whose time is not the protocol's parameter.
const parameter = (at, type) => (type === "segment" ? at.curveOffset / at.curve.length : at.time);

// An overlap comes as its two ends. On a path, which may have several, they are left as points.
function contacts(found, { type }) {
  const ends = found.filter((at) => at.hasOverlap());
  if (type === "path" || ends.length !== 2) return { points: found.map(place) };
  const points = found.filter((at) => !at.hasOverlap()).map(place);
  return { points, overlaps: [{ s: ends.map((at) => parameter(at, type)) }] };
}

const booleans = { union: "unite", intersection: "intersect", difference: "subtract", xor: "exclude" };

function answer({ op, point, operation, ...query }) {
  const [a, b] = [query.a, query.b].map((curve) => curve && pathOf(curve));
  if (op === "intersect" && a && b) return contacts(a.getIntersections(b), query.a);
  if (op === "self_intersect" && a) return { points: a.getIntersections().map(place) };
  if (op === "nearest" && a) return { points: [place(a.getNearestLocation(point))] };
  if (op !== "boolean" || !a || !b) return { unsupported: true };
  const result = a[booleans[operation]](b);
  return { d: result.getPathData(null, 12), fill_rule: result.fillRule };
}

readline.createInterface({ input: process.stdin }).on("line", (line) => {
  const query = JSON.parse(line);
  try {
    console.log(JSON.stringify({ id: query.id, ...answer(query) }));
  } catch (error) {
    console.log(JSON.stringify({ id: query.id, error: { message: String(error) } }));
  }
});
