// Calls disks and items what their storage system calls them, such as brokers and partitions.

import {byId} from './dom.js';

const WORD = /(?<![\w-])(?:([Aa])n? )?([Dd]isk|[Ii]tem)(s?)(?![\w-])/g;

/** @type {Record<string, string | undefined>} */
let terms = {};

/** @param {string} text of the page's own, never an id */
export function term(text) {
  return text.replace(WORD, (found, article, word, plural) => {
    const own = terms[word.toLowerCase()];
    if (!own) return found;
    const start = article ? `${article}${/^[aeiou]/i.test(own) ? 'n' : ''} ` : '';
    return start + (/^[A-Z]/.test(word) ? own[0].toUpperCase() + own.slice(1) : own) + plural;
  });
}

/**
 * Tags a template, whose values stay as they are.
 * @param {TemplateStringsArray} parts
 * @param {...unknown} values
 */
export function say(parts, ...values) {
  return String.raw({raw: parts.map(term)}, ...values);
}

/**
 * Gives an element a text that follows the terms from now on.
 * @param {HTMLElement} element
 * @param {string} text
 */
export function worded(element, text) {
  element.dataset.text = text;
  element.textContent = term(text);
  return element;
}

/** The texts that the page comes with, but not the hints that name a file's columns. */
const fixed = [...byId('shunter').querySelectorAll(':is(h2, h3, label, p, summary, input)')]
  .flatMap((element) => [...element.childNodes, element.getAttributeNode('placeholder')])
  .flatMap((node) => (node?.nodeValue?.match(WORD) ? [{node, text: node.nodeValue}] : []));

/** @param {Record<string, string>} own */
export function useTerms(own) {
  terms = own;
  for (const {node, text} of fixed) node.nodeValue = term(text);
  for (const element of byId('shunter').querySelectorAll('[data-text]')) {
    element.textContent = term(element.getAttribute('data-text') ?? '');
  }
}
