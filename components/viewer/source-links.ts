import type { Extension, Range, Text } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";

export interface SourceLink {
  line: number;
  name: string;
  title: string;
  /** Absent for a name that is missing. */
  href?: string | undefined;
  /** It came through a variable, a symbol or another member. */
  indirect: boolean;
}

/** A table of names can give hundreds for one line. The panel has them all. */
const NAMES_AFTER_A_LINE = 5;

/** The names that a line refers to without holding them, such as a variable's values. */
class NamesAfter extends WidgetType {
  constructor(private readonly links: SourceLink[]) {
    super();
  }

  toDOM(): HTMLElement {
    const names = Object.assign(document.createElement("span"), { className: "cm-names" });
    names.append("→");
    for (const { name, title, href } of this.links.slice(0, NAMES_AFTER_A_LINE)) {
      const element = Object.assign(document.createElement(href ? "a" : "span"), { textContent: name, title });
      element.setAttribute(...((href ? ["href", href] : ["class", "cm-missing"]) as [string, string]));
      names.append(" ", element);
    }
    if (this.links.length > NAMES_AFTER_A_LINE) names.append(` and ${this.links.length - NAMES_AFTER_A_LINE} more`);
    return names;
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

/** The last, since a step or a field may bear the same name before it. Columns 73-80 often do too. */
function placeOf(name: string, text: string): number | undefined {
  const whole = new RegExp(`(?<![\\w#$@-])${name.replace(/\W/g, "\\$&")}(?![\\w#$@-])`, "gi");
  const places = [...text.matchAll(whole)].map(({ index }) => index);
  return places.findLast((index) => index < 72) ?? places[0];
}

function marks(doc: Text, links: SourceLink[]): Range<Decoration>[] {
  const ranges: Range<Decoration>[] = [];
  const elsewhere = new Map<number, SourceLink[]>();
  // A line may name one program twice, as in two steps of the procedure that it runs.
  const different = new Map(links.map((link) => [`${link.line} ${link.name} ${link.href}`, link]));
  for (const link of different.values()) {
    const { line, name, title, href, indirect } = link;
    if (line > doc.lines) continue;
    const { from, to, text } = doc.line(line);
    const at = placeOf(name, text);
    const mark: Parameters<typeof Decoration.mark>[0] = href
      ? { tagName: "a", attributes: { href, title } }
      : { class: "cm-missing", attributes: { title } };
    // A name that came through something else may stand on the line by chance, as that of the procedure that runs it.
    const taken = indirect && links.some((other) => other.line === line && other.name === name && !other.indirect);
    if (at !== undefined && !taken) ranges.push(Decoration.mark(mark).range(from + at, from + at + name.length));
    else if (!elsewhere.get(to)?.push(link)) elsewhere.set(to, [link]);
  }
  for (const [end, some] of elsewhere)
    ranges.push(Decoration.widget({ widget: new NamesAfter(some), side: 1 }).range(end));
  return ranges;
}

/** Makes each reference in a text a link, or marks it as missing. */
export function sourceLinks(links: SourceLink[], open: (href: string) => void): Extension {
  return [
    EditorView.outerDecorations.compute(["doc"], ({ doc }) => Decoration.set(marks(doc, links), true)),
    EditorView.domEventHandlers({
      click(event) {
        const href = (event.target as Element).closest("a")?.getAttribute("href");
        if (!href || event.ctrlKey || event.metaKey) return false;
        open(href);
        return true;
      },
    }),
    EditorView.theme({
      "& a": { color: "inherit", textDecoration: "underline var(--mui-palette-primary-main) 2px", cursor: "pointer" },
      ".cm-names": { marginLeft: "2ch", fontStyle: "italic", color: "var(--mui-palette-text-secondary)" },
      ".cm-missing": { textDecoration: "underline wavy var(--mui-palette-error-main)" },
    }),
  ];
}
