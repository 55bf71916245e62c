// Puts numbers into an operator's words, as the command line does.

import {term} from './terms.js';

/** @import {Step, Unit} from './types.js' */

const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB', 'EB'];
const WHOLE = new Intl.NumberFormat('en-US', {maximumFractionDigits: 0});

/** @param {number} value */
export function number(value) {
  return WHOLE.format(value);
}

/**
 * @param {number} value
 * @param {string} one
 * @param {string} [many]
 */
export function count(value, one, many = `${one}s`) {
  return `${number(value)} ${value === 1 ? one : many}`;
}

/** @param {number} value a goal's measure */
export function figure(value) {
  return Number.isInteger(value) ? number(value) : value.toFixed(3);
}

/** @param {number} share from 0 to 1, which is never rounded to empty or to full */
export function percent(share) {
  if (share > 0 && share < 0.005) return '<1%';
  if (share >= 0.995 && share < 1) return '>99%';
  return `${number(share * 100)}%`;
}

/** @param {number} value */
export function bytes(value) {
  let scaled = Number(value.toPrecision(3));
  let unit = 0;
  for (; scaled >= 1000 && unit < BYTE_UNITS.length - 1; unit++) scaled /= 1000;
  return `${Number(scaled.toPrecision(3))} ${BYTE_UNITS[unit]}`;
}

/**
 * @param {number} value
 * @param {Unit} unit
 */
export function space(value, unit) {
  if (unit === 'items') return count(Math.round(value), term('item'));
  return unit === 'bytes' ? bytes(value) : number(value);
}

/** @param {number} seconds */
export function duration(seconds) {
  /** @type {(small: number, per: number, large: string, unit: string) => string} */
  const two = (small, per, large, unit) =>
    `${number(Math.floor(small / per))} ${large}${small % per ? ` ${small % per} ${unit}` : ''}`;
  if (seconds > 0 && seconds < 0.9995) return `${Math.round(seconds * 1000)} ms`;
  if (seconds < 59.95) return `${Number(seconds.toFixed(1))} s`;
  if (seconds < 3599.5) return two(Math.round(seconds), 60, 'min', 's');
  if (seconds < 86370) return two(Math.round(seconds / 60), 60, 'h', 'min');
  return two(Math.round(seconds / 3600), 24, 'd', 'h');
}

/** @param {string} time in ISO 8601, to be shown in the reader's zone */
export function moment(time) {
  return new Date(time).toLocaleString('sv');
}

/**
 * Returns a moment on the timeline, such as "1:02:03" or "2 d 5:00:00".
 * @param {number} seconds
 * @param {number} [decimals]
 */
export function clock(seconds, decimals = seconds < 60 && seconds % 1 ? 3 : 0) {
  const [digits, fraction] = seconds.toFixed(decimals).split('.');
  const whole = Number(digits);
  /** @param {number} value */
  const pad = (value) => String(Math.floor(value) % 60).padStart(2, '0');
  const days = whole >= 86400 ? `${number(Math.floor(whole / 86400))} d ` : '';
  const time = `${Math.floor(whole / 3600) % 24}:${pad(whole / 60)}:${pad(whole)}`;
  return days + time + (fraction ? `.${fraction}` : '');
}

/**
 * @param {'rounds' | 'time'} axis
 * @param {number} from
 * @param {number} to
 */
export function stretch(axis, from, to) {
  if (axis === 'time') {
    const decimals = to - from < 10 ? 3 : 0;
    return `${clock(from, decimals)} to ${clock(to, decimals)}`;
  }
  return to - from <= 1 ? `round ${number(to)}` : `rounds ${number(from + 1)} to ${number(to)}`;
}

/** @param {Step} step */
export function when(step) {
  if (step.round === undefined) return 'cleanup';
  const round = `round ${number(step.round)}`;
  return step.start === undefined ? round : `${clock(step.start)} (${round})`;
}

/**
 * @param {string[]} ids
 * @param {number} most
 */
export function list(ids, most) {
  const rest = ids.length - most;
  return rest > 0 ? `${ids.slice(0, most).join(', ')} and ${number(rest)} more` : ids.join(', ');
}

/**
 * Cuts the middle out of a long id, whose two ends usually tell it from others.
 * @param {string} text
 * @param {number} most
 */
export function shorten(text, most) {
  const letters = [...text];
  if (letters.length <= most) return text;
  const head = Math.floor((most - 1) / 2);
  return `${letters.slice(0, head).join('')}…${letters.slice(head + 1 - most).join('')}`;
}
