/** A pitch in hertz, when it starts and how long it rings in seconds, and its loudness. */
type Note = [pitch: number, start: number, length: number, gain: number];

/** A struck bell's overtones are not whole multiples, and the higher ones die sooner. */
function strike(start: number): Note[] {
  return [1, 2, 2.76, 5.4].map((multiple, index) => [660 * multiple, start, 1.2 / (index + 1), 0.12 / (index + 1)]);
}

/** They differ in rhythm and direction, and not only in pitch. The most urgent comes first. */
export const SOUNDS = {
  bell: { label: 'The bell', wave: 'sine', notes: [0, 0.22, 0.44].flatMap(strike) },
  halt: {
    label: 'A halt',
    wave: 'square',
    notes: [
      [392, 0, 0.3, 0.06],
      [262, 0.28, 0.6, 0.06],
    ],
  },
  due: {
    label: 'An auction is due',
    wave: 'sine',
    notes: [
      [523, 0, 0.25, 0.16],
      [659, 0.12, 0.25, 0.16],
      [784, 0.24, 0.45, 0.16],
    ],
  },
  call: {
    label: 'A customer calls',
    wave: 'triangle',
    notes: [0, 0.07, 0.14, 0.35, 0.42, 0.49].map((start): Note => [988, start, 0.06, 0.12]),
  },
  flip: {
    label: 'An imbalance changes side',
    wave: 'triangle',
    notes: [
      [1175, 0, 0.1, 0.12],
      [880, 0.08, 0.14, 0.12],
    ],
  },
} satisfies Record<string, { label: string; wave: OscillatorType; notes: Note[] }>;

export type Sound = keyof typeof SOUNDS;

/** Without it a note begins with a click. */
const ATTACK = 0.005;

let audio: AudioContext | undefined;

export function play(sound: Sound, delay = 0): void {
  // A browser would hold the sound back until the first key, and then play it late.
  if (navigator.userActivation?.hasBeenActive === false) return;
  audio ??= new AudioContext();
  void audio.resume();
  const { wave, notes } = SOUNDS[sound];
  for (const [frequency, start, length, loudness] of notes) {
    const at = audio.currentTime + delay + start;
    const tone = new OscillatorNode(audio, { type: wave, frequency });
    const envelope = new GainNode(audio, { gain: 0 });
    envelope.gain.setValueAtTime(0, at);
    envelope.gain.linearRampToValueAtTime(loudness, at + ATTACK);
    envelope.gain.exponentialRampToValueAtTime(0.0001, at + length);
    tone.connect(envelope).connect(audio.destination);
    tone.start(at);
    tone.stop(at + length);
  }
}
