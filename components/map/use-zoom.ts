import { type PointerEvent, type RefObject, useEffect, useLayoutEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { Point } from "@/lib/inventory/map/layout";

const [LEAST, MOST] = [0.1, 2];
/** Names can still be read at this size. A drawing that is wider starts with a scroll bar. */
const READABLE = 0.8;

export interface Zoom {
  scale: number;
  by(factor: number): void;
  fit(): void;
  /** For the frame: dragging its background with the mouse scrolls it, as a finger does. */
  onPointerDown(event: PointerEvent): void;
  onPointerMove(event: PointerEvent): void;
}

const tallest = (frame: HTMLElement): number => Number.parseFloat(getComputedStyle(frame).maxHeight);

const fitting = (frame: HTMLElement, width: number, height: number): number =>
  Math.min(1, (frame.offsetWidth - 2) / width, (tallest(frame) - 2) / height);

/** Scales a drawing in a frame that scrolls. It starts anew, around `centre`, whenever `view` changes. */
export function useZoom(
  frame: RefObject<HTMLElement | null>,
  { width, height }: { width: number; height: number },
  centre: Point | undefined,
  view: string,
): Zoom {
  const [{ scale, keep }, setState] = useState<{ scale: number; keep?: { drawn: Point; shown: Point } }>({ scale: 1 });

  /** The point of the frame stays over the same point of the drawing. */
  function zoom(factor: number, at?: Point): void {
    const element = frame.current;
    if (!element) return;
    const shown = at ?? { x: element.clientWidth / 2, y: element.clientHeight / 2 };
    const margin = Math.max(0, (element.clientWidth - width * scale) / 2);
    const drawn = { x: (element.scrollLeft + shown.x - margin) / scale, y: (element.scrollTop + shown.y) / scale };
    setState({ scale: Math.min(MOST, Math.max(LEAST, scale * factor)), keep: { drawn, shown } });
  }
  const latest = useRef({ zoom });
  latest.current = { zoom };

  // A search draws the same view again, and must not move it
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const scale = Math.max(READABLE, fitting(element, width, height));
    const shown = { x: element.clientWidth / 2, y: tallest(element) / 2 };
    setState({ scale, keep: { drawn: centre ?? { x: 0, y: 0 }, shown } });
  }, [frame, view]);
  useLayoutEffect(() => {
    if (keep) frame.current?.scrollTo(keep.drawn.x * scale - keep.shown.x, keep.drawn.y * scale - keep.shown.y);
  }, [frame, scale, keep]);

  // React's own wheel listener is passive, and could not keep the browser from zooming the page.
  useEffect(() => {
    const element = frame.current;
    function onWheel(event: WheelEvent): void {
      if (!element || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      const { left, top } = element.getBoundingClientRect();
      const factor = 2 ** (-Math.max(-50, Math.min(50, event.deltaY)) / 200);
      flushSync(() => latest.current.zoom(factor, { x: event.clientX - left, y: event.clientY - top }));
    }
    element?.addEventListener("wheel", onWheel, { passive: false });
    return () => element?.removeEventListener("wheel", onWheel);
  }, [frame]);

  return {
    scale,
    by: (factor) => zoom(factor),
    fit() {
      if (frame.current) setState({ scale: fitting(frame.current, width, height) });
    },
    onPointerDown({ pointerType, button, target, currentTarget, pointerId }) {
      const background = target !== currentTarget && !(target as Element).closest("a");
      if (pointerType === "mouse" && button === 0 && background) currentTarget.setPointerCapture(pointerId);
    },
    onPointerMove({ pointerType, currentTarget, pointerId, movementX, movementY }) {
      if (pointerType === "mouse" && currentTarget.hasPointerCapture(pointerId))
        currentTarget.scrollBy(-movementX, -movementY);
    },
  };
}
