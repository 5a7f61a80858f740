// The cube of a generator's triples, and the button that finds their planes.
import { json, refusal, url } from "../api.js";
import { cube, edgeOn, USUAL } from "../charts/cube.js";
import { tuples } from "../charts/plot.js";
import { button, card, h, note } from "../dom.js";
import { grouped, short } from "../numbers.js";

const HINT = "Triples of the generator's uniforms. Drag, or use the arrow keys, to turn the cube.";

/** More planes than this merge on a screen. */
const VISIBLE = 100;

/** @type {(run: Run, origin: State, count: number) => Promise<HTMLElement>} */
export async function triples({ state, signal, remember }, origin, count) {
  /** @type {Values | Error} */
  const uniforms = await json(url("/v1/uniforms", { ...origin, count }), { signal }).then(
    (reply) => /** @type {Values} */ (reply),
    refusal,
  );
  if (uniforms instanceof Error) return card("Triples", {}, note(uniforms.message));
  const holder = h("div", {});
  const caption = note(HINT);
  /** @type {(angles: import("../charts/cube.js").Angles) => void} */
  const draw = (angles) =>
    holder.replaceChildren(
      cube(
        tuples(uniforms.values, 3),
        angles,
        () => caption.replaceChildren(HINT),
        ({ yaw, pitch }) => remember({ yaw: yaw.toFixed(3), pitch: pitch.toFixed(3), planes: "" }),
      ),
    );

  /** @type {() => Promise<void>} */
  async function findPlanes() {
    /** @type {Analysis | undefined} */
    const analysis = origin.seed
      ? await json(url("/v1/analysis", { generator: origin.generator, seed: origin.seed }), { signal })
      : undefined;
    const lattice = analysis?.spectral?.[1];
    if (!lattice) return caption.replaceChildren("No lattice of planes is known for this generator.");
    const { planes, planesCounted, normal } = lattice;
    caption.textContent =
      `Every triple lies on one of ${planesCounted ? "" : "at most "}${planes < 1e9 ? grouped(planes) : short(planes)} parallel planes, ` +
      (planes > VISIBLE ? "too close together to see." : "seen here edge on.");
    draw(edgeOn(normal.map(Number)));
    remember({ planes: "true" });
  }
  /** @type {() => Promise<void>} */
  const tryPlanes = () => findPlanes().catch((failure) => caption.replaceChildren(failure.message));

  draw({ yaw: Number(state.yaw) || USUAL.yaw, pitch: Number(state.pitch) || USUAL.pitch });
  if (state.planes) await tryPlanes();
  const find = button("Find planes", tryPlanes);
  find.className = "chip";
  return card("Triples", { badge: find }, holder, caption);
}
