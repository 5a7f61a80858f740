// Triples in a cube that turns by dragging or by the arrow keys.
import { canvas, dots, repaint, stroke } from "./canvas.js";

/** @typedef {{ yaw: number, pitch: number }} Angles */

/** @type {Angles} */
export const USUAL = { yaw: 0.45, pitch: 0.35 };

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [bits & 1, (bits >> 1) & 1, bits >> 2]);
const EDGES = CORNERS.flatMap((corner, i) =>
  [1, 2, 4].filter((bit) => !(i & bit)).map((bit) => [corner, CORNERS[i | bit]]),
);

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The angles at which planes with this normal are seen edge on. @type {(normal: number[]) => Angles} */
export function edgeOn([x, y, z]) {
  const across = Math.hypot(x, y);
  const pitch = Math.abs(z * Math.tan(USUAL.pitch)) < across ? USUAL.pitch : 0;
  return { yaw: Math.asin(across ? (-z * Math.tan(pitch)) / across : 0) - Math.atan2(y, x), pitch };
}

/** `turned` hears where each turn ends, and `moved` of every step on the way. @type {(triples: number[][], start: Angles, moved: () => void, turned: (angles: Angles) => void) => HTMLCanvasElement} */
export function cube(triples, start, moved, turned) {
  let { yaw, pitch } = start;
  const element = canvas(
    "Triples of uniforms in a cube. Drag, or press the arrow keys, to turn it.",
    "turnable",
    (surface) => {
      const scale = Math.min(surface.width, surface.height) / 1.62;
      const [cos, sin] = [Math.cos(yaw), Math.sin(yaw)];
      /** @type {(point: number[]) => number[]} */
      const project = (point) => {
        const [x, y, z] = point.map((u) => u - 0.5);
        return [
          surface.width / 2 + scale * (x * cos - y * sin),
          surface.height / 2 - scale * (z * Math.cos(pitch) - (x * sin + y * cos) * Math.sin(pitch)),
        ];
      };
      for (const edge of EDGES) stroke(surface, edge.map(project), "muted", 0.6);
      dots(surface, triples.map(project), "accent");
    },
  );

  /** @type {(right: number, down: number) => void} */
  function turn(right, down) {
    yaw += right;
    pitch = Math.max(-1.57, Math.min(1.57, pitch - down));
    repaint(element);
    moved();
  }
  let last = [0, 0];
  element.tabIndex = 0;
  element.addEventListener("pointerdown", (event) => {
    element.setPointerCapture(event.pointerId);
    last = [event.clientX, event.clientY];
  });
  element.addEventListener("pointermove", (event) => {
    if (!element.hasPointerCapture(event.pointerId)) return;
    turn((event.clientX - last[0]) / 150, (event.clientY - last[1]) / 150);
    last = [event.clientX, event.clientY];
  });
  element.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    turn(arrow[0] * 0.03, arrow[1] * 0.03);
  });
  element.addEventListener("pointerup", () =>
    yaw !== start.yaw || pitch !== start.pitch ? turned({ yaw, pitch }) : undefined,
  );
  element.addEventListener("keyup", (event) => event.key in ARROWS && turned({ yaw, pitch }));
  return element;
}
