// One migration: how far it is, what went wrong, who did what, and the buttons that steer it.

import {Fault, post} from './api.js';
import {button, html, table} from './dom.js';
import {bytes, count, duration, moment, number} from './words.js';

/** @import {Query} from './api.js' */
/** @import {Migration, MigrationEvent} from './types.js' */

const RUNS = ['start', 'resume', 'abort'];
const EVENTS = {
  start: 'Started', resume: 'Resumed', abort: 'Abort asked for', stop: 'Stop asked for',
  stopped: 'Stopped', failed: 'Failed', finished: 'Finished', aborted: 'Aborted',
};

/** @param {Migration} migration */
function standing({state, aborting, events}) {
  const last = events.at(-1)?.kind;
  if (state === 'running') return aborting ? 'aborting' : state;
  if (state === 'unbegun') return 'not begun';
  if (state !== 'stopped' || last === 'stopped') return state;
  return last === 'failed' ? 'failed' : 'interrupted';
}

/** @param {Migration} migration */
function position({state, aborting, plan, progress}) {
  if (progress) return progress.stage;
  if (state === 'unbegun') return 'Nothing was changed. Plan it again.';
  if (state === 'aborted') return 'Everything is wholly at its old place or at its new one.';
  if (state === 'stopped' && aborting) return 'The abort is unfinished; resuming completes it.';
  return plan ? `${number(plan.copiesDone)} of ${count(plan.copies, 'copy', 'copies')} made.` : '';
}

/** @param {Migration} migration */
function origin({plan, events: [first]}) {
  return [
    first && `Started by ${first.user} at ${moment(first.time)}.`,
    plan && `The plan has ${count(plan.copies, 'copy', 'copies')}${plan.bytes ? ` (${bytes(plan.bytes)})` : ''}` +
      ` in ${count(plan.rounds, 'round')}${plan.seconds ? `, and takes ${duration(plan.seconds)}` : ''}.`,
  ].filter(Boolean).join(' ');
}

/** @param {MigrationEvent} event */
function logRow({time, kind, user, throttle, messages}) {
  const speed = throttle === undefined ? [] : [`Throttle ${bytes(throttle)}/s`];
  return [moment(time), EVENTS[kind], user, html('span', {}, ...[...speed, ...messages].map((text) => html('p', {}, text)))];
}

export class MigrationCard {
  #id;
  #changed;
  #shown = '';
  #title = html('h3');
  #badge = html('span', {role: 'status'});
  #bar = html('progress', {'aria-label': 'Progress'});
  #position = html('p', {class: 'position'});
  #origin = html('p', {class: 'hint'});
  #remarks = html('ul', {class: 'remarks'});
  #log = html('div');
  #error = html('p', {class: 'error', role: 'alert'});
  #throttle = html('input', {name: 'throttle', size: 12, title: 'Per second, such as 100MB, or none'});
  #keepGoing = html('input', {type: 'checkbox', name: 'keepGoing'});
  #stop = button('Stop', () => this.#ask('stop', {}), {name: 'stop'});
  #resume = button('', () => this.#ask('resume', this.#order()), {name: 'resume'});
  #abort = button('Abort…', () => this.#giveUp(), {name: 'abort'});
  #controls = html('div', {class: 'group'},
    html('label', {}, 'Throttle ', this.#throttle), html('label', {}, this.#keepGoing, ' Skip what fails'),
    this.#resume, this.#stop, this.#abort);
  #lastRun = '';

  /**
   * @param {string} id
   * @param {() => Promise<unknown>} changed called after each order
   */
  constructor(id, changed) {
    this.#id = id;
    this.#changed = changed;
    this.element = html('div', {'class': 'migration', 'data-migration': id},
      html('div', {class: 'bar'}, html('div', {class: 'group'}, this.#title, this.#badge), this.#controls),
      this.#error, this.#bar, this.#position, this.#origin, this.#remarks,
      html('details', {}, html('summary', {}, 'Log'), this.#log));
  }

  /** @param {Migration} migration */
  show(migration) {
    const {id, storage, state, plan, progress, warnings, events} = migration;
    const running = state === 'running';
    this.element.dataset.state = standing(migration);
    this.#title.textContent = `${storage}: ${id}`;
    if (this.#badge.textContent !== standing(migration)) this.#badge.textContent = standing(migration);
    this.#badge.className = running || state === 'finished' ? 'badge good' : 'badge';
    const share = progress ? progress.fraction : plan && plan.copiesDone / Math.max(1, plan.copies);
    if (share === undefined) this.#bar.removeAttribute('value');
    else this.#bar.value = share;
    this.#bar.hidden = !progress && state !== 'stopped';
    this.#position.textContent = position(migration);
    this.#origin.textContent = origin(migration);
    this.#controls.hidden = !running && state !== 'stopped';
    this.#throttle.closest('label')?.toggleAttribute('hidden', plan?.noThrottle !== undefined);
    this.#stop.hidden = !running;
    this.#resume.textContent = running ? 'Change' : 'Resume';
    this.#showOrder(events.filter(({kind}) => RUNS.includes(kind)).at(-1));

    // Text that stays as it is can be selected and copied.
    const texts = JSON.stringify([warnings, events, state]);
    if (texts === this.#shown) return;
    this.#shown = texts;
    const last = progress ? undefined : events.at(-1);
    this.#remarks.replaceChildren(...[...last?.messages ?? [], ...warnings].map((text, at) =>
      html('li', {class: last?.kind === 'failed' && at === 0 ? 'danger' : undefined}, text)));
    this.#log.replaceChildren(table(['Time', 'Event', 'By', 'Notes'], events.map(logRow)));
  }

  /** @param {MigrationEvent | undefined} run */
  #showOrder(run) {
    if (!run || JSON.stringify(run) === this.#lastRun) return;
    this.#lastRun = JSON.stringify(run);
    this.#throttle.placeholder = run.throttle === undefined ? 'none' : `${bytes(run.throttle)}/s`;
    this.#throttle.value = '';
    this.#keepGoing.checked = run.keepGoing;
  }

  #order() {
    return {throttle: this.#throttle.value.trim() || undefined, keepGoing: String(this.#keepGoing.checked), wait: 0.5};
  }

  #giveUp() {
    const question = 'Give this migration up? Everything is left wholly at its old place or at its new one, ' +
      'and the migration cannot be resumed.';
    if (confirm(question)) this.#ask('abort', this.#order());
  }

  /**
   * @param {string} order
   * @param {Query} query
   */
  async #ask(order, query) {
    if (this.element.ariaBusy === 'true') return;
    this.element.ariaBusy = 'true';
    this.#error.textContent = '';
    try {
      /** @type {{error?: {message: string}}} */
      const {error} = await post(`migrations/${this.#id}/${order}.json`, query);
      await this.#changed();
      if (error && !this.#remarks.textContent?.includes(error.message)) throw new Fault(error.message);
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      this.#error.textContent = fault.message;
    } finally {
      this.element.ariaBusy = 'false';
    }
  }
}
