// Follows one item: where it starts, each copy and delete, and where it ends.

import {get, loader} from './api.js';
import {button, byId, control, html} from './dom.js';
import {term} from './terms.js';
import {count, list, space, when} from './words.js';

/** @import {Chart} from './chart.js' */
/** @import {Job, Journey, Step, Summary} from './types.js' */

const LISTED_DISKS = 6;

/** @param {Step} step */
function describe(step) {
  const what = step.action === 'copy' ? `${step.from} → ${step.to}` : `delete from ${step.disk}`;
  return html('li', {}, html('span', {class: 'hint'}, `${when(step)}: `), what);
}

export class Follower {
  #input = control('follow');
  #panel = byId('journey');
  #chart;
  #plan;
  #load = loader(this.#panel, byId('follow-error'), (/** @type {Journey} */ j) => this.#show(j));
  /** @type {string | undefined} */
  #item;

  /**
   * @param {Chart} chart
   * @param {() => Job<Summary>} plan
   */
  constructor(chart, plan) {
    this.#chart = chart;
    this.#plan = plan;
    this.#input.addEventListener('change', () => this.follow(this.#input.value || undefined));
    this.#input.addEventListener('input', () => this.#suggest());
  }

  /** The id of the item that is followed. */
  get item() {
    return this.#item;
  }

  /** @param {string | undefined} item nothing, to stop following */
  follow(item) {
    this.#item = item;
    this.#input.value = item ?? '';
    byId('follow-error').textContent = '';
    this.#chart.follow([]);
    this.#panel.hidden = true;
    if (item !== undefined) this.#load(`jobs/${this.#plan().id}/item.json`, {id: item});
  }

  async #suggest() {
    const match = this.#input.value;
    if (!match) return this.follow(undefined);
    /** @type {{items: string[]}} */
    const {items} = await get(`jobs/${this.#plan().id}/items.json`, {match}).catch(() => ({items: []}));
    if (match !== this.#input.value || match === this.#item) return;
    byId('item-ids').replaceChildren(...items.map((id) => html('option', {value: id})));
  }

  /** @param {Journey} journey */
  #show({id, size, before, after, steps}) {
    if (id !== this.#item) return;
    const {unit} = this.#plan().result;
    const copies = steps.filter((step) => step.action === 'copy');
    const stop = button('Stop following', () => {
      this.follow(undefined);
      byId('chart').focus({preventScroll: true});
    });
    this.#panel.replaceChildren(
      html('div', {class: 'bar small'},
        html('p', {role: 'status'},
          html('b', {}, id),
          unit !== 'items' && `, of size ${space(size, unit)},`,
          ` starts on ${list(before, LISTED_DISKS) || term('no disk')}`,
          ` and ends on ${list(after, LISTED_DISKS) || term('no disk')},`,
          ` after ${count(copies.length, 'copy', 'copies')}.`),
        stop),
      html('ol', {'tabindex': 0, 'aria-label': 'Its steps'}, ...steps.map(describe)));
    this.#panel.hidden = false;
    this.#chart.follow(copies);
  }
}
