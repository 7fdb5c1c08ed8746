export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Three significant digits. */
export const show = (value) => Number(value.toPrecision(3)).toLocaleString('en-US');
