// Builds elements. Strings always become text nodes, so no id is ever read as markup.

/** @typedef {Record<string, string | number | undefined>} Attributes */
/** @typedef {Node | string | false | undefined} Child */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  for (const child of children) {
    if (child) element.append(child);
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/**
 * @param {string} label
 * @param {() => unknown} action skipped while the button is switched off
 * @param {Attributes} [attributes]
 */
export function button(label, action, attributes = {}) {
  const element = html('button', {type: 'button', ...attributes}, label);
  element.addEventListener('click', () => element.ariaDisabled === 'true' || action());
  return element;
}

/**
 * Switches a button on or off. Unlike `disabled`, this lets it keep the keyboard's focus.
 * @param {HTMLElement} element
 * @param {boolean} on
 */
export function enable(element, on) {
  element.setAttribute('aria-disabled', String(!on));
}

/**
 * @param {string[]} headings one that starts with ">" is over numbers
 * @param {(Child | HTMLTableCellElement)[][]} rows the first cell of each names the row
 */
export function table(headings, rows) {
  const align = headings.map((text) => (text.startsWith('>') ? 'number' : undefined));
  const head = headings.map((text, at) =>
    html('th', {scope: 'col', class: align[at]}, text.replace(/^>/, '')));
  const body = rows.map((cells) =>
    html('tr', {}, ...cells.map((cell, at) => {
      if (cell instanceof HTMLTableCellElement) return cell;
      return at === 0 ? html('th', {scope: 'row'}, cell) : html('td', {class: align[at]}, cell);
    })));
  return html('table', {}, html('thead', {}, html('tr', {}, ...head)), html('tbody', {}, ...body));
}

/**
 * @param {string} kind the class that gives the colour
 * @param {string} label
 */
export function swatch(kind, label) {
  return html('span', {class: 'key'}, html('i', {class: kind}), label);
}

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no element ${id}`);
  return element;
}

/** @param {string} id of an input, a select or a text area */
export function control(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/** @param {string} id of a text area */
export function lines(id) {
  return control(id).value.split('\n').map((line) => line.trim()).filter(Boolean);
}

/**
 * Fills a control as if the operator had.
 * @param {string} id
 * @param {string} text
 */
export function enter(id, text) {
  control(id).value = text;
  control(id).dispatchEvent(new Event('input', {bubbles: true}));
}

/**
 * Shows a section and moves the reader to it.
 * @param {string} title the id of its heading
 */
export function goTo(title) {
  byId(title).focus({preventScroll: true});
  byId(title).scrollIntoView({block: 'start'});
}
