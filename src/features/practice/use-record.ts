import { useRef, useState } from 'preact/hooks';
import { problemKey } from '../../course/practice/problem-key';
import { answered, skillProgress } from '../../course/practice/progress';
import type { Skill } from '../../course/practice/skill';
import type { Trouble } from '../../course/storage/stored';
import type { Question } from '../../marking/verdict/question';
import { savedProgress } from '../../ui/state/saved-progress';

interface Recorder {
  record: (unaided: boolean) => void;
  hasJustMastered: boolean;
  /** Why the try was not saved, if it was not. */
  trouble?: Trouble;
}

/** Adds a problem's first try to the saved progress. */
export function useRecord(skill: Skill, question: Question, onRecorded?: (isRepeat: boolean) => void): Recorder {
  const isRecorded = useRef(false);
  const [hasJustMastered, setHasJustMastered] = useState(false);
  const [trouble, setTrouble] = useState<Trouble>();

  function record(unaided: boolean): void {
    if (isRecorded.current) return;
    isRecorded.current = true;
    const key = problemKey(skill, question);
    const before = savedProgress.read();
    savedProgress.update(answered(skill.slug, key, unaided));
    const [was, is] = [before, savedProgress.read()].map((progress) => skillProgress(progress, skill.slug).mastered);
    setTrouble(savedProgress.trouble());
    setHasJustMastered(is === true && !was);
    onRecorded?.(before.met.includes(key));
  }
  return { record, hasJustMastered, trouble };
}
