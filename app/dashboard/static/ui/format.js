// Numbers, money and times as text.

export const DAY = 86_400;
const pad = (value) => String(value).padStart(2, "0");
const plain = new Intl.NumberFormat(undefined, { maximumFractionDigits: 2 });
const cents = new Intl.NumberFormat(undefined, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const moment = new Intl.DateTimeFormat(undefined, {
  year: "numeric",
  month: "short",
  day: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  hourCycle: "h23",
});
const orDash =
  (format) =>
  (value, ...rest) =>
    value === null || value === undefined ? "–" : format(value, ...rest);

export const number = orDash((value) => plain.format(value));
export const money = orDash(
  (value, currency) => cents.format(value || 0).replace("-", "−") + (currency ? ` ${currency}` : ""),
);
export const percent = orDash((share) => `${(share * 100).toFixed(share > 0 && share < 0.01 ? 2 : 1)}%`);
export const instant = orDash((text) => moment.format(new Date(text)));
export const signed = (value, format = number) => (value > 0 ? "+" : value < 0 ? "−" : "") + format(Math.abs(value));
export const count = (total, noun) => `${plain.format(total)} ${noun}${total === 1 ? "" : "s"}`;
export const words = (name) => name.charAt(0).toUpperCase() + name.slice(1).replace(/[_.-]/g, " ");
export const sum = (items, valueOf) => items.reduce((total, item) => total + (valueOf(item) ?? 0), 0);
export const byName = new Intl.Collator(undefined, { numeric: true }).compare;

/** Seconds from the start of the service day as `HH:MM` or `HH:MM:SS`. Hours pass 24, as in a bid. */
export const clock = orDash((seconds) => {
  const whole = Math.abs(Math.round(seconds));
  const text = `${pad(Math.floor(whole / 3600))}:${pad(Math.floor(whole / 60) % 60)}`;
  return (seconds < 0 ? "−" : "") + text + (whole % 60 ? `:${pad(whole % 60)}` : "");
});

export function parseClock(text) {
  const [hours, minutes, seconds = 0] = text.replace("-", "").split(":").map(Number);
  return (text.startsWith("-") ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

/** The times of a path's calls: departure, arrival, departure, ..., arrival. */
export const eventsOf = (calls) =>
  calls
    .slice(1)
    .flatMap((call, index) => [calls[index].departure, call.arrival])
    .map(parseClock);

export function duration(seconds) {
  const [days, hours, minutes] = [seconds / DAY, (seconds / 3600) % 24, (seconds / 60) % 60].map(Math.floor);
  if (days) return `${days} d ${hours} h`;
  return hours ? `${hours} h ${pad(minutes)} min` : `${minutes} min ${pad(Math.floor(seconds % 60))} s`;
}
