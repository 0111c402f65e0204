import type { SettingsInput } from '@icm-elements/core';

/** Prints what the doctor finds, and gathers the settings that follow from it. */
export class Findings {
  /** For the script tag. */
  readonly settings: SettingsInput;
  problems = 0;

  constructor(settings: SettingsInput) {
    this.settings = settings;
  }

  ok(topic: string, text: string): void {
    print('ok', topic, text);
  }

  /** It works, but not as well as it could, or could not be checked. */
  note(topic: string, text: string, advice: string): void {
    print('note', topic, text, advice);
  }

  problem(topic: string, text: string, advice?: string): void {
    this.problems++;
    print('FAIL', topic, text, advice);
  }
}

function print(level: string, topic: string, text: string, advice?: string): void {
  // ICM's texts must not steer the terminal.
  const plain = (line: string): string => line.replace(/\p{Cc}/gu, ' ');
  console.log(`${level.padEnd(5)} ${topic}: ${plain(text)}${advice ? `\n      → ${plain(advice)}` : ''}`);
}
