/** The page is renewed some time after the action has answered. */
const WATCHED_MS = 5000;
const CONTROLS = "button:enabled, a[href]";

/** Only the latest action is watched, or an earlier one would take the focus back to its own button. */
let latest: { control: HTMLElement; stop?(): void } | undefined;

/** A button that opens a dialog once the server has answered is disabled meanwhile, and has lost the focus. */
function focusedControl(): HTMLElement | undefined {
  if (typeof document === "undefined") return undefined;
  const { activeElement, body } = document;
  if (activeElement instanceof HTMLElement && activeElement !== body) return activeElement;
  return latest?.control.matches(":disabled") ? latest.control : undefined;
}

/** What stands in for a control once it is gone: its like in the row that moved up, the list, or the page's heading. */
function successorOf(control: Element): () => HTMLElement | null {
  const row = control.closest("tr, li");
  const list = row?.parentElement;
  const place = row && list ? [...list.children].indexOf(row) : 0;
  // Counted from the end, where a row's actions are.
  const controls = [...(row?.querySelectorAll(CONTROLS) ?? [])];
  const fromEnd = controls.indexOf(control) - controls.length;
  const section = control.closest("section");
  return () => {
    const shown = list?.isConnected ? list : undefined;
    const neighbour = shown?.children[place] ?? shown?.lastElementChild;
    return (
      [...(neighbour?.querySelectorAll<HTMLElement>(CONTROLS) ?? [])].at(fromEnd) ??
      (neighbour && shown?.closest<HTMLElement>('[tabindex="0"]')) ??
      (section?.isConnected ? section.querySelector("h2") : null) ??
      document.querySelector("h1")
    );
  };
}

/**
 * Notes which control has the focus. Call the result when its action is over: if the control was disabled or removed
 * meanwhile, the keyboard goes on from there and not from the top of the page.
 */
export function rememberFocus(): () => void {
  const control = focusedControl();
  if (!control) return () => {};
  latest?.stop?.();
  latest = { control };
  const successor = successorOf(control);
  const restore = (): void => {
    if (document.activeElement !== document.body) return;
    const target = control.isConnected ? control : successor();
    if (target?.matches("h1, h2")) target.tabIndex = -1;
    target?.focus({ preventScroll: true });
  };
  return () => {
    const observer = new MutationObserver(restore);
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ["disabled"] });
    const stop = (): void => {
      observer.disconnect();
      removeEventListener("pointerdown", stop);
    };
    latest?.stop?.();
    latest = { control, stop };
    // A click beside every control leaves the focus nowhere on purpose.
    addEventListener("pointerdown", stop);
    setTimeout(stop, WATCHED_MS);
    restore();
  };
}
