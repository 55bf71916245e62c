// The chart as a control: a cursor that the pointer and the keyboard both move.

import {drawChart, drawTrace} from './chart-drawing.js';
import {layOut} from './chart-layout.js';
import {byId, html, svg} from './dom.js';
import {term} from './terms.js';

/** @import {Geometry, Mark} from './chart-layout.js' */
/** @import {Activity, Copy} from './types.js' */

/** @type {(marks: Mark[], x: number) => Mark} */
const nearest = (marks, x) => {
  /** @param {Mark} mark */
  const distance = (mark) => Math.max(mark.x - x, x - mark.x - mark.width);
  return marks.reduce((best, mark) => (distance(mark) < distance(best) ? mark : best));
};

export class Chart {
  #element = byId('chart');
  #tip = byId('tip');
  #followedLayer = svg('g', {id: 'followed'});
  #cursorLayer = svg('g', {id: 'pointed'});
  /** @type {Geometry | undefined} */
  #geometry;
  /** @type {Mark | undefined} */
  #cursor;
  /** @type {Copy[]} */
  #followed = [];
  /** @type {string | undefined} */
  #bottleneck;
  #width = 0;

  /**
   * @param {(mark: Mark) => void} choose hears of a click or Enter
   * @param {Record<string, () => void>} commands by key
   */
  constructor(choose, commands) {
    const chosen = () => this.#cursor && choose(this.#cursor);
    this.#element.addEventListener('pointermove', (event) => this.#point(this.#under(event)));
    this.#element.addEventListener('pointerleave', () => this.#point(undefined));
    this.#element.addEventListener('blur', () => this.#point(undefined));
    this.#element.addEventListener('click', (event) => {
      this.#point(this.#under(event));
      chosen();
    });
    this.#element.addEventListener('keydown', (event) => {
      const command = {...commands, 'Enter': chosen, ' ': chosen}[event.key];
      const next = this.#beside(event.key);
      if (event.ctrlKey || event.altKey || event.metaKey || !(command || next)) return;
      event.preventDefault();
      if (command) return void command();
      this.#point(next);
      this.#cursorLayer.lastElementChild?.scrollIntoView({block: 'nearest'});
    });
    new ResizeObserver(() => {
      const width = this.#element.clientWidth;
      if (this.#geometry && width > 0 && width !== this.#width) {
        const {activity} = this.#geometry;
        requestAnimationFrame(() =>
          activity === this.#geometry?.activity && this.show(activity, this.#bottleneck));
      }
    }).observe(this.#element);
  }

  /**
   * @param {Activity} activity
   * @param {string | undefined} bottleneck
   */
  show(activity, bottleneck) {
    this.#point(undefined);
    this.#bottleneck = bottleneck;
    this.#width = this.#element.clientWidth;
    if (activity.rows.length === 0 || activity.length === 0) {
      this.#geometry = undefined;
      const why = activity.length === 0 ? 'The plan has no copies.' : term('No disk with a step matches.');
      this.#element.replaceChildren(html('p', {class: 'empty'}, why));
      return;
    }
    this.#geometry = layOut(activity, this.#width);
    const drawing = drawChart(this.#geometry, bottleneck);
    drawing.append(this.#followedLayer, this.#cursorLayer);
    this.#element.replaceChildren(drawing);
    this.follow(this.#followed);
  }

  /** @param {Copy[]} copies of one item, to stand out from all others */
  follow(copies) {
    this.#followed = copies;
    this.#element.classList.toggle('following', copies.length > 0);
    this.#followedLayer.replaceChildren(this.#geometry ? drawTrace(this.#geometry, copies) : '');
  }

  /** @param {MouseEvent} event */
  #under(event) {
    const box = this.#element.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top];
    const line = this.#geometry?.lines.find(([first]) => y >= first.y && y < first.y + first.height);
    const mark = line && nearest(line, x);
    return mark && x >= mark.x - 3 && x <= mark.x + mark.width + 3 ? mark : undefined;
  }

  /**
   * Returns the mark that a key leads to; at an edge, the one it is on.
   * @param {string} key
   */
  #beside(key) {
    const lines = this.#geometry?.lines ?? [];
    const mark = this.#cursor;
    if (!/^(Arrow|Home$|End$)/.test(key)) return undefined;
    if (!mark) return lines[0]?.[0];
    const row = lines.findIndex(([first]) => first.y === mark.y);
    const at = lines[row].indexOf(mark);
    /** @param {Mark[] | undefined} line */
    const across = (line) => line && nearest(line, mark.x + mark.width / 2);
    return {
      ArrowLeft: lines[row][at - 1],
      ArrowRight: lines[row][at + 1],
      ArrowUp: across(lines[row - 1]),
      ArrowDown: across(lines[row + 1]),
      Home: lines[row][0],
      End: lines[row].at(-1),
    }[key] ?? mark;
  }

  /** @param {Mark | undefined} mark */
  #point(mark) {
    if (mark === this.#cursor) return;
    this.#cursor = mark;
    this.#cursorLayer.replaceChildren();
    this.#tip.textContent = mark?.describe() ?? '';
    this.#element.classList.toggle('pointing', Boolean(mark));
    if (!mark || !this.#geometry) return;
    const {x, y, width, height, end} = mark;
    const copies = this.#geometry.activity.copies?.filter(({item}) => item === end?.copy.item);
    this.#cursorLayer.append(
      drawTrace(this.#geometry, copies ?? []),
      svg('rect', {class: 'cursor', x, y, width: Math.max(2, width - 1), height: height - 1}));
    this.#tip.style.left = '0';
    const room = this.#width - this.#tip.offsetWidth;
    this.#tip.style.left = `${Math.max(0, Math.min(room, x + Math.min(width, 24)))}px`;
    this.#tip.style.top = `${y + height + 6}px`;
  }
}
