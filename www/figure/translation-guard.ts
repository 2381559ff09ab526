// Keeps Lit's rendering correct under a browser's page translator.
//
// A translator replaces text nodes with its own elements. Lit would go on updating the detached originals, so an old
// answer would stay on show. The guard therefore puts the originals back for the duration of each render. Afterwards it
// restores the translations of those that did not change, and the translator picks up the others.
import type { ReactiveElement } from "lit";

/** Nodes that a translator replaced, and what it put in their place. */
interface Replacement {
  originals: ChildNode[];
  translated: ChildNode[];
}

/** Elements that render into the same shadow root share its guard. */
const guards = new WeakMap<Node, TranslationGuard>();

export function guardAgainstTranslators(host: ReactiveElement): void {
  let finish: (() => void) | undefined;
  host.addController({
    hostUpdate() {
      const root = host.renderRoot.getRootNode();
      if (!(root instanceof ShadowRoot)) return;
      if (!guards.has(root)) guards.set(root, new TranslationGuard(root));
      finish = guards.get(root)!.suspend(host.renderRoot);
    },
    hostUpdated: () => finish?.(),
  });
}

class TranslationGuard {
  readonly #observer = new MutationObserver((records) => this.#remember(records));
  readonly #replacements = new Set<Replacement>();

  constructor(root: ShadowRoot) {
    this.#observer.observe(root, { childList: true, subtree: true });
  }

  /** Undoes the translations inside `scope`. Returns the function to call once Lit has rendered. */
  suspend(scope: Node): () => void {
    this.#remember(this.#observer.takeRecords());
    const undone: { replacement: Replacement; text: string }[] = [];
    // A translator may replace its own nodes again, so the latest replacement is undone first.
    for (const replacement of [...this.#replacements].reverse()) {
      const { originals, translated } = replacement;
      if (translated[0].isConnected && !scope.contains(translated[0])) continue;
      this.#replacements.delete(replacement);
      if (!translated[0].isConnected) continue;
      // A translation that wraps the original nodes is left empty by taking them out, so it cannot be restored.
      const wraps = translated.some((node) => originals.some((original) => node.contains(original)));
      swap(translated, originals);
      if (!wraps) undone.unshift({ replacement, text: textOf(originals) });
    }
    return () => {
      for (const { replacement, text } of undone) {
        if (!areAdjacent(replacement.originals) || textOf(replacement.originals) !== text) continue;
        swap(replacement.originals, replacement.translated);
        this.#replacements.add(replacement);
      }
      // These changes were Lit's and the guard's own.
      this.#observer.takeRecords();
    };
  }

  #remember(records: MutationRecord[]): void {
    const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
    for (const { target, addedNodes, removedNodes, previousSibling, nextSibling } of records) {
      const originals = [...removedNodes] as ChildNode[];
      // The editor manages its own nodes, and tells translators to leave them alone.
      if (!originals.some((node) => node instanceof Text) || (target as Element).closest?.(".cm-editor")) continue;
      // Some translators insert the translation next to the original, and then remove the original.
      const neighbour = [previousSibling, nextSibling].find((node) => node && added.has(node));
      const translated = (addedNodes.length ? [...addedNodes] : neighbour ? [neighbour] : []) as ChildNode[];
      if (translated.length) this.#replacements.add({ originals, translated });
    }
  }
}

function swap(present: ChildNode[], absent: ChildNode[]): void {
  const marker = document.createComment("");
  present[0].before(marker);
  for (const node of present) node.remove();
  marker.replaceWith(...absent);
}

const textOf = (nodes: Node[]): string => nodes.map((node) => node.textContent).join("\0");

const areAdjacent = (nodes: Node[]): boolean =>
  nodes.every((node, index) => node.isConnected && (index === 0 || node.previousSibling === nodes[index - 1]));
