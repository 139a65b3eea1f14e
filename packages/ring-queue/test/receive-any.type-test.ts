import { Channel, receiveAny } from '@coll/ring-queue';
import { reactive } from '@vue/reactivity';

const words = new Channel<string>({ limit: 1 });
const numbers = new Channel<number>({ limit: 1 });

export async function narrowsByIndex(): Promise<string> {
  const taken = await receiveAny([words, numbers], { timeout: 1 });
  // @ts-expect-error -- it may be a number
  taken.value.trim();
  // @ts-expect-error -- there is no third channel
  if (taken.index === 2) return '';
  return taken.index === 0 ? taken.value.trim() : taken.value.toFixed();
}

export function takesAnArray<T>(list: readonly Channel<T>[]): Promise<{ index: number; value: T }> {
  return receiveAny(list);
}

export async function takesAMixedArray(): Promise<string | number> {
  const list = [words, numbers];
  const { value } = await receiveAny(list);
  // @ts-expect-error -- it may be a string
  value.toFixed();
  return value;
}

export async function takesAReactiveChannel(): Promise<string> {
  return (await receiveAny([reactive(words)])).value;
}

declare const bareSignal: Omit<AbortSignal, 'reason'>;
export const takesASignalWithNoReason = receiveAny([words], { signal: bareSignal });

// @ts-expect-error -- it is no channel
export const refusesAnythingElse = receiveAny([words, 'text']);
