type Rgb = readonly number[];

/** WCAG 2 asks for 4.5. */
const READABLE = 4.6;

/** The color, or the nearest shade of it that can be read on `background`. */
export function readableOn(background: string, color: string): string {
  const behind = toRgb(background);
  const start = toRgb(color);
  const far = luminance(behind) > 0.5 ? 0 : 255;
  for (let share = 0; ; share += 0.02) {
    const shade = start.map((channel) => Math.round(channel + (far - channel) * Math.min(share, 1)));
    if (share >= 1 || contrast(shade, behind) >= READABLE) return `#${Buffer.from(shade).toString('hex')}`;
  }
}

/** One of the two always has a contrast of 4.58 or more. */
export function textOn(background: string): string {
  return contrast(toRgb(background), [255, 255, 255]) >= 4.5 ? '#fff' : '#000';
}

function toRgb(color: string): Rgb {
  const digits = color.slice(1);
  return [...Buffer.from(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 'hex')];
}

function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function luminance(color: Rgb): number {
  const [red = 0, green = 0, blue = 0] = color
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
