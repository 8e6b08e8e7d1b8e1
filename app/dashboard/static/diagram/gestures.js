// Mouse, touch and keys, turned into moves of the viewport.

const DRAG_THRESHOLD = 4;
const KEY_MOVES = {
  ArrowLeft: (view) => view.time.pan(-0.15),
  ArrowRight: (view) => view.time.pan(0.15),
  ArrowUp: (view) => view.distance.pan(-0.15),
  ArrowDown: (view) => view.distance.pan(0.15),
  "+": (view) => view.time.zoom(1.5),
  "=": (view) => view.time.zoom(1.5),
  "-": (view) => view.time.zoom(1 / 1.5),
  PageUp: (view) => view.distance.zoom(1.5),
  PageDown: (view) => view.distance.zoom(1 / 1.5),
  0: (view) => view.fit(),
};

const reachOf = (event) => (event.pointerType === "touch" ? 16 : 7);

export function placeOf(event, element) {
  const box = element.getBoundingClientRect();
  return { x: event.clientX - box.left, y: event.clientY - box.top };
}

/** `dragged(from, to, other)` is given the place of a second finger, if there is one. */
export function followPointers(element, { pressed, dragged, hovered, clicked }) {
  const pointers = new Map();
  let dragging = false;
  element.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event, element));
    pressed?.(placeOf(event, element), reachOf(event));
  });
  element.addEventListener("pointermove", (event) => {
    const [from, to] = [pointers.get(event.pointerId), placeOf(event, element)];
    if (!from) return hovered(to);
    dragging ||= Math.hypot(to.x - from.x, to.y - from.y) > DRAG_THRESHOLD;
    if (!dragging) return;
    element.classList.add("dragging");
    dragged(
      from,
      to,
      [...pointers.values()].find((place) => place !== from),
    );
    pointers.set(event.pointerId, to);
  });
  for (const type of ["pointerup", "pointercancel"]) {
    element.addEventListener(type, (event) => {
      if (!pointers.delete(event.pointerId) || pointers.size) return;
      if (!dragging && type === "pointerup") clicked(placeOf(event, element), reachOf(event), event);
      dragging = false;
      element.classList.remove("dragging");
    });
  }
  element.addEventListener("pointerleave", () => hovered(null));
}

/** `grab(place, reach)` may give a function, which is then told of the drag in place of the viewport. */
export function listen(element, view, { grab, moved, hovered, clicked }) {
  let held = null;
  function drag(from, to, other) {
    const share = other ? 0.5 : 1;
    view.time.pan(share * (view.shareAcross(from.x) - view.shareAcross(to.x)));
    view.distance.pan(share * (view.shareDown(from.y) - view.shareDown(to.y)));
    if (!other) return;
    // Two fingers stretch each axis along which they are well apart.
    const stretch = (axis) =>
      Math.max(Math.abs(to[axis] - other[axis]), 50) / Math.max(Math.abs(from[axis] - other[axis]), 50);
    view.time.zoom(stretch("x"), view.shareAcross((to.x + other.x) / 2));
    view.distance.zoom(stretch("y"), view.shareDown((to.y + other.y) / 2));
  }
  followPointers(element, {
    pressed: (place, reach) => (held = grab(place, reach)),
    dragged: (from, to, other) => (held && !other ? held(to) : (drag(from, to, other), moved())),
    hovered,
    clicked: (...click) => held || clicked(...click),
  });

  element.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const { x, y } = placeOf(event, element);
      const unit = event.deltaMode ? 30 : 1;
      const factor = Math.exp(-Math.max(-150, Math.min(150, (event.deltaY || event.deltaX) * unit)) / 400);
      if (event.shiftKey || x < view.left) view.distance.zoom(factor, view.shareDown(y));
      else if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) view.time.pan((event.deltaX * unit) / view.width);
      else {
        view.time.zoom(factor, view.shareAcross(x));
        if (event.ctrlKey) view.distance.zoom(factor, view.shareDown(y));
      }
      moved();
    },
    { passive: false },
  );

  element.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !KEY_MOVES[event.key]) return;
    event.preventDefault();
    KEY_MOVES[event.key](view);
    moved();
  });
}
