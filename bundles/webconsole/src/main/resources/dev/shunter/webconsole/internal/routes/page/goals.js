// The goals in their order, which the operator changes with arrows and check boxes.

import {button, byId, control, enable, enter, html} from './dom.js';
import {worded} from './terms.js';

/** @import {Service} from './types.js' */

/** @type {Service[]} */
let installed = [];
/** The goals that the scanned storage has unless others are named. @type {string[]} */
let usual = [];

const standard = () => (usual.length ? usual : installed.map(({name}) => name));

/**
 * @param {string[]} names
 * @param {string} focus the label of the control that keeps the focus
 */
function choose(names, focus) {
  enter('goals', String(names) === String(standard()) ? '' : String(names));
  [...byId('goal-list').querySelectorAll('button, input')]
    .map((element) => /** @type {HTMLElement} */ (element))
    .find(({ariaLabel}) => ariaLabel === focus)?.focus();
}

function draw() {
  const chosen = control('goals').value ? control('goals').value.split(',') : standard();
  const all = new Set([...chosen, ...installed.map(({name}) => name)]);
  byId('goal-list').replaceChildren(...[...all].map((name) => {
    const at = chosen.indexOf(name);
    const others = chosen.filter((other) => other !== name);
    const box = html('input', {'type': 'checkbox', 'aria-label': name});
    box.checked = at >= 0;
    box.disabled = others.length === 0;
    box.addEventListener('change', () => choose(box.checked ? [...others, name] : others, name));
    /** @type {(arrow: string, way: string, to: number) => HTMLElement} */
    const mover = (arrow, way, to) => {
      const label = `Move ${name} ${way}`;
      const move = () => choose([...others.slice(0, to), name, ...others.slice(to)], label);
      const element = button(arrow, move, {'aria-label': label});
      enable(element, at >= 0 && to >= 0 && to < chosen.length);
      return element;
    };
    const description = installed.find((goal) => goal.name === name)?.description ?? 'It is not installed now.';
    return html('li', {class: 'group small'}, mover('↑', 'up', at - 1), mover('↓', 'down', at + 1),
      html('label', {}, box, ` ${name}`), worded(html('span', {class: 'hint'}), description));
  }));
}
control('goals').addEventListener('input', draw);

/** @param {Service[]} goals */
export function offerGoals(goals) {
  installed = goals;
  draw();
}

/** @param {string[]} names none for the installed goals in their own order */
export function presetGoals(names) {
  usual = names;
  draw();
}
