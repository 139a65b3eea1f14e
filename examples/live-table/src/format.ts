const formatter = (options: Intl.NumberFormatOptions): ((value: number) => string) =>
  new Intl.NumberFormat('en-US', options).format;

export const whole = formatter({ maximumFractionDigits: 0 });
export const money = formatter({ style: 'currency', currency: 'USD' });
export const percent = formatter({
  style: 'percent',
  minimumFractionDigits: 2,
  signDisplay: 'exceptZero',
});
