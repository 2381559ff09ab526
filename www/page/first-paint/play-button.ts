// The Play button of the prerendered page. It only records a press, which the live page acts on once it has a map.

/** A press switches the button's label to Pause, and a second press takes the first one back. */
export function listenForPlay(button: HTMLButtonElement): void {
  button.addEventListener("click", () => button.classList.toggle("pressed"));
  addEventListener("keydown", (event) => {
    const target = event.target as Element;
    const isShortcut = event.key === "k" || (event.key === " " && !target.matches("button, a"));
    const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
    if (!button.isConnected || !isShortcut || hasModifier || target.matches("textarea")) return;
    event.preventDefault();
    button.click();
  });
}
