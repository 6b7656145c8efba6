import { Marked, type RendererObject, type Token, type Tokens } from "marked";

const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Text without its markup. */
export function plainText(tokens: Token[]): string {
  return tokens
    .map((token) => ("tokens" in token && token.tokens ? plainText(token.tokens) : "text" in token ? token.text : ""))
    .join("");
}

/** Where a link of the manual leads in the console. A file that is no part of the manual has no address. */
function addressOf(href: string): string | undefined {
  if (href.startsWith("#")) return href;
  const [, page, anchor = ""] = /^(?:\.\/|docs\/|\.\.\/(?=README))?([\w.-]+)\.md(#.*)?$/.exec(href) ?? [];
  return page && (page === "README" ? "/help" : `/help/${page}${anchor}`);
}

function createRenderer(): RendererObject {
  // The shell gives its main part this id.
  const taken = new Set(["content"]);
  function idAttribute(wanted: string): string {
    let id = wanted;
    for (let number = 1; taken.has(id); number++) id = `${wanted}-${number}`;
    taken.add(id);
    return ` id="${escaped(id)}"`;
  }
  function codeOf([first]: Tokens.TableCell[]): string | undefined {
    return /^`([A-Z][A-Z\d_]+)`/.exec(first?.text ?? "")?.[1];
  }
  return {
    html: ({ text }) => (text.startsWith("<!--") ? "" : escaped(text)),
    code: ({ text }) => `<pre tabindex="0"><code>${escaped(text)}</code></pre>`,
    heading({ tokens, depth }) {
      // As GitHub makes them, so that one link serves both.
      const slug = plainText(tokens)
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, "")
        .replaceAll(" ", "-");
      return `<h${depth}${idAttribute(slug)}>${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      if (/^https?:\/\//.test(href)) return `<a href="${escaped(href)}" target="_blank" rel="noreferrer">${text}</a>`;
      const address = addressOf(href);
      return address ? `<a href="${escaped(address)}">${text}</a>` : text;
    },
    image({ href, text }) {
      const name = /^(?:\.\/|docs\/)?([\w.-]+)$/.exec(href)?.[1];
      return name ? `<img src="/help/images/${name}" alt="${escaped(text)}">` : escaped(text);
    },
    table({ header, rows }) {
      const inline = ({ tokens }: Tokens.TableCell): string => this.parser.parseInline(tokens);
      const labels = header.map(({ tokens }) => escaped(plainText(tokens)));
      const head = header.map((cell) => (cell.text ? `<th scope="col">${inline(cell)}</th>` : "<td></td>"));
      const body = rows.map((row) => {
        const code = codeOf(row);
        // A narrow window shows each cell under its column's name.
        const cells = row.map((cell, index) => `<td data-label="${labels[index]}">${inline(cell)}</td>`);
        return `<tr${code ? idAttribute(code) : ""}>${cells.join("")}</tr>`;
      });
      return `<div class="table" tabindex="0"><table><thead><tr>${head.join("")}</tr></thead><tbody>${body.join("")}</tbody></table></div>`;
    },
  };
}

/** A page as HTML. Headings, and rows that start with a code, can be linked to. HTML in the source is shown as text. */
export function renderMarkdown(markdown: string): string {
  return new Marked({ renderer: createRenderer() }).parse(markdown, { async: false });
}
