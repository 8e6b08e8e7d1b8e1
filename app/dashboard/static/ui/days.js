// Running days. A pattern has a character for each date of a period: "1" where something runs, "0" where not.

import { DAY, count } from "./format.js";

export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
export const WEEKDAY_NAMES = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const MOST_DATES_NAMED = 2;

function dateFormat(parts) {
  const format = new Intl.DateTimeFormat(undefined, { ...parts, timeZone: "UTC" });
  return (date) => format.format(new Date(date));
}
const dateText = dateFormat({ day: "numeric", month: "short", year: "numeric" });
export const dayText = dateFormat({ weekday: "short", day: "numeric", month: "short", year: "numeric" });
export const monthText = dateFormat({ month: "long", year: "numeric" });
export const periodText = ({ start, end }) => `${dateText(start)} – ${dateText(end)}`;

/** The dates that a round sells. */
export const roundDates = ({ period, service_date: date }) => (period ? periodText(period) : date && dateText(date));

/** Monday is 0. */
export const weekdayOf = (date) => (new Date(date).getUTCDay() + 6) % 7;
export const daysIn = (pattern) => pattern.replaceAll("0", "").length;

export function datesOf({ start, end }) {
  const length = (new Date(end) - new Date(start)) / (1000 * DAY) + 1;
  return Array.from({ length }, (_, day) => new Date(Date.parse(start) + day * 1000 * DAY).toISOString().slice(0, 10));
}

/** The pattern of a train's or a closure's `days`. */
export function patternOf(days, dates) {
  const { weekdays, from, until, also, except } = days ?? {};
  const usually = (date) =>
    (weekdays ?? WEEKDAYS).includes(WEEKDAYS[weekdayOf(date)]) && date >= (from ?? date) && date <= (until ?? date);
  return dates
    .map((date) => Number(!except?.includes(date) && Boolean(usually(date) || also?.includes(date))))
    .join("");
}

/** The pattern's day that is nearest to `day`. */
export function nearestDay(pattern, day) {
  const [before, after] = [pattern.lastIndexOf("1", day), pattern.indexOf("1", day)];
  return before < 0 || (after >= 0 && after - day <= day - before) ? after : before;
}

/** For each weekday, whether the pattern runs on most of its dates from day `first` to day `last`. */
export function usualWeek(pattern, dates, first = 0, last = dates.length - 1) {
  const [lead, opening] = [WEEKDAYS.map(() => 0), weekdayOf(dates[0])];
  for (let day = first; day <= last; day++) lead[(opening + day) % 7] += pattern[day] === "1" ? 1 : -1;
  return lead.map((margin) => margin > 0);
}

function weekText(week) {
  if (week.every(Boolean)) return "Daily";
  const spells = [...week.map(Number).join("").matchAll(/1+/g)];
  return spells
    .map(({ 0: { length }, index }) => WEEKDAY_NAMES.slice(index, index + length))
    .map((names) => (names.length > 2 ? `${names[0]}–${names.at(-1)}` : names.join(", ")))
    .join(", ");
}

const datesText = (dates) =>
  dates.length > MOST_DATES_NAMED ? count(dates.length, "date") : dates.map(dateText).join(" and ");

/** The same, and between which of them they lie. */
export const spreadText = (dates) =>
  datesText(dates) + (dates.length > MOST_DATES_NAMED ? `, ${periodText({ start: dates[0], end: dates.at(-1) })}` : "");

/** Such as `Mon–Fri, from 4 Jan 2027, except 6 dates`. */
export function patternText(pattern, dates) {
  const running = dates.filter((_, day) => pattern[day] === "1");
  if (running.length === dates.length) return "Daily";
  if (running.length <= MOST_DATES_NAMED) return datesText(running) || "Never";
  const [first, last, opening] = [pattern.indexOf("1"), pattern.lastIndexOf("1"), weekdayOf(dates[0])];
  const week = usualWeek(pattern, dates, first, last);
  const isUsual = (day) => week[(opening + day) % 7];
  const also = dates.filter((_, day) => pattern[day] === "1" && !isUsual(day));
  const except = dates.filter((_, day) => pattern[day] === "0" && isUsual(day) && day > first && day < last);
  return [
    week.includes(true) ? weekText(week) : datesText(running),
    dates.some((_, day) => day < first && isUsual(day)) && `from ${dateText(dates[first])}`,
    dates.some((_, day) => day > last && isUsual(day)) && `until ${dateText(dates[last])}`,
    except.length && `except ${datesText(except)}`,
    week.includes(true) && also.length && `also ${datesText(also)}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** A function from `days` to their text. Many trains share their days, so each text is worked out once. */
export function daysTexts(period) {
  const [dates, known] = [datesOf(period), new Map()];
  return (days) => {
    const key = JSON.stringify(days);
    if (!known.has(key)) known.set(key, patternText(patternOf(days, dates), dates));
    return known.get(key);
  };
}
