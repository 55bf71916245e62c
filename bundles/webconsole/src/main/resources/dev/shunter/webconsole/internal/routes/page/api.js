// Calls the JSON routes.

import {byId} from './dom.js';

// The origin is spelt out because fetch refuses an address that inherits a login from the page's.
const BASE = `${location.origin}${byId('shunter').dataset.root}/api/v1/`;

/** @typedef {Record<string, string | number | undefined>} Query */

/** A failure in words for the operator. */
export class Fault extends Error {
  /**
   * @param {string} message
   * @param {string} [field] the input at fault
   * @param {number} [status] the HTTP status; 0 if there was no answer
   */
  constructor(message, field, status) {
    super(message);
    this.field = field;
    this.status = status;
  }
}

/**
 * @param {string} route
 * @param {Query} query
 * @param {RequestInit} [options]
 */
async function call(route, query, options) {
  const url = new URL(BASE + route);
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) url.searchParams.set(name, String(value));
  }
  const response = await fetch(url, options).catch(() => {
    throw new Fault('the console does not answer; is it still running?', undefined, 0);
  });
  if (response.ok) return response;
  const {error} = await response.json().catch(() => ({}));
  throw new Fault(
    error?.message ?? `the console answered with status ${response.status}; reload the page`,
    error?.field,
    response.status);
}

/**
 * @template T
 * @param {string} route
 * @param {Query} [query]
 * @returns {Promise<T>}
 */
export async function get(route, query = {}) {
  return (await call(route, query)).json();
}

/** @param {string} route */
export async function getFile(route) {
  return (await call(route, {})).blob();
}

/**
 * @template T
 * @param {string} route
 * @param {Query} [query]
 * @param {Blob} [body] JSON
 * @returns {Promise<T>}
 */
export async function post(route, query = {}, body) {
  const headers = {'Content-Type': 'application/json'};
  return (await call(route, query, {method: 'POST', headers, body})).json();
}

/**
 * Frees the memory of a job that the page no longer shows. It may be gone already.
 * @param {string} id
 */
export function forget(id) {
  call(`jobs/${id}.json`, {}, {method: 'DELETE'}).catch(() => {});
}

/**
 * Returns a loader for one part of the page, on which only the latest question gets its answer.
 * @template T
 * @param {HTMLElement} part marked busy meanwhile
 * @param {HTMLElement} error where a failure is shown
 * @param {(answer: T) => void} show
 * @returns {(route: string, query: Query) => Promise<void>}
 */
export function loader(part, error, show) {
  let latest = 0;
  return async (route, query) => {
    const mine = ++latest;
    part.ariaBusy = 'true';
    try {
      const answer = await get(route, query);
      if (mine !== latest) return;
      error.textContent = '';
      show(answer);
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      if (mine === latest) error.textContent = fault.message;
    } finally {
      if (mine === latest) part.ariaBusy = 'false';
    }
  };
}
