// The device's own speech, for words that have no recording.

/** A remote voice would send the words away. */
function localVoice(tag: string): SpeechSynthesisVoice | undefined {
  if (!('speechSynthesis' in globalThis)) return undefined;
  const base = (of: string): string | undefined => of.split(/[-_]/)[0];
  const voices = speechSynthesis.getVoices().filter((voice) => voice.localService && base(voice.lang) === base(tag));
  return voices.find((voice) => voice.lang === tag) ?? voices[0];
}

/** Starts the browser's speech, if it has a voice on this device for the language. */
export function browserSpeech(words: string, tag: string): Promise<void> | undefined {
  const voice = localVoice(tag);
  if (!voice) return undefined;
  return new Promise((resolve) => {
    const end = (): void => resolve();
    const utterance = new SpeechSynthesisUtterance(words);
    speechSynthesis.speak(Object.assign(utterance, { voice, lang: voice.lang, rate: 0.9, onend: end, onerror: end }));
  });
}

export function stopBrowserSpeech(): void {
  if ('speechSynthesis' in globalThis && speechSynthesis.speaking) speechSynthesis.cancel();
}
