/** Every `stride`th of some days. A stride of whole weeks would keep one weekday only, so it grows by one. */
export function thinned<Day>(days: readonly Day[], stride: number): Day[] {
  const step = stride % 7 ? stride : stride + 1;
  return days.filter((_, i) => i % step === 0);
}
