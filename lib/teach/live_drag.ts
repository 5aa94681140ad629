// Runs in the browser: tells a drag along a figure from a finger that scrolls past it.

/** A finger wobbles by a few pixels before the browser knows that it scrolls. */
const LEAST_DRAG_PX = 10;

/** Calls `onMove` where a mouse is held down, and where a finger taps or drags sideways. */
export function followDrag(picture: HTMLElement, onMove: (event: PointerEvent) => void): void {
  let start: PointerEvent | undefined;
  let isDragging = false;

  const begin = (event: PointerEvent): void => {
    isDragging = true;
    // Each move redraws the marks, and with them the one that the pointer went down on.
    picture.setPointerCapture(event.pointerId);
    onMove(event);
  };
  const end = (): void => {
    start = undefined;
    isDragging = false;
  };

  picture.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    start = event;
    if (event.pointerType === "mouse") begin(event);
  });
  picture.addEventListener("pointermove", (event) => {
    if (!start) return;
    if (isDragging) return onMove(event);
    const sideways = Math.abs(event.clientX - start.clientX);
    const upOrDown = Math.abs(event.clientY - start.clientY);
    if (sideways > Math.max(upOrDown, LEAST_DRAG_PX)) begin(event);
  });
  picture.addEventListener("pointerup", end);
  picture.addEventListener("pointercancel", end);
  // The browser sends no click for a touch that scrolls, or that stops a scroll.
  picture.addEventListener("click", (event) => onMove(event as PointerEvent));
}
