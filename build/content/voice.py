"""Records content/voice/en/ from the catalogues and the spoken text.

Only new and changed lines are recorded. Needs opus-tools and requirements.txt;
--check and --retake need requirements-check.txt.
"""

import argparse
import json
import shutil
import sys
from pathlib import Path

CONTENT = Path(__file__).resolve().parents[2] / "content"
VOICE = CONTENT / "voice" / "en"
RENDERED = VOICE / "rendered.json"

MOST_TAKES = 6

# Text by clip key.
Lines = dict[str, str]


def wanted_lines() -> Lines:
    animals = json.loads((CONTENT / "animals.json").read_text("utf-8"))
    objects = json.loads((CONTENT / "objects.json").read_text("utf-8"))
    spoken: Lines = {f"thing-{o['id']}": f"The {o['name']}!" for o in objects}
    for file in sorted((CONTENT / "text" / "en" / "spoken").glob("*.json")):
        spoken |= json.loads(file.read_text("utf-8"))
    spoken |= {f"name-{a['id']}": f"{a['name'].capitalize()}." for a in animals}
    return spoken | {f"animal-{a['id']}": f"You are the {a['name']}!" for a in animals}


def clip(key: str) -> Path:
    return VOICE / f"{key}.opus"


def rendered_lines() -> Lines:
    rendered = json.loads(RENDERED.read_text("utf-8")) if RENDERED.exists() else {}
    return {key: text for key, text in rendered.items() if clip(key).exists()}


def save_rendered(lines: Lines) -> None:
    text = json.dumps(lines, indent=2, sort_keys=True, ensure_ascii=False)
    RENDERED.write_text(text + "\n", "utf-8")


def remove_unwanted(wanted: Lines) -> None:
    for file in VOICE.glob("*.opus"):
        if file.stem not in wanted:
            file.unlink()
            print(f"removed {file.stem}")
    save_rendered(rendered_lines())


def record(lines: Lines) -> None:
    if not lines:
        return
    # The models are imported late: they are slow to load and not always installed.
    from speaker import Speaker

    speaker = Speaker()
    for key, text in lines.items():
        speaker.record(text, clip(key))
        # Saved after each clip, so that an interrupted run carries on.
        save_rendered(rendered_lines() | {key: text})
        print(f"recorded {key}", flush=True)


def check(lines: Lines) -> Lines:
    """Lists and returns the lines whose clips are missing, out of date or misheard."""
    from listener import Listener

    listener = Listener()
    rendered = rendered_lines()
    wrong: Lines = {}
    for key, text in lines.items():
        if rendered.get(key) != text:
            print(f'{key}: "{text}" is not recorded yet', flush=True)
        elif (heard := listener.mishears(clip(key), text)) is not None:
            print(f'{key}: wanted "{text}", heard "{heard}"', flush=True)
        else:
            continue
        wrong[key] = text
    print(f"{len(lines) - len(wrong)} of {len(lines)} clips were heard as written.")
    return wrong


def retake(lines: Lines) -> Lines:
    """Records misheard lines again, and returns those that no take got right."""
    wrong = check(lines)
    for _ in range(MOST_TAKES):
        if not wrong:
            break
        record(wrong)
        wrong = check(wrong)
    return wrong


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "keys", nargs="*", help="only these clips; alone, records them afresh"
    )
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument(
        "--check", action="store_true", help="list the clips that Whisper mishears"
    )
    mode.add_argument(
        "--retake", action="store_true", help="record those again until it does not"
    )
    args = parser.parse_args()

    wanted = wanted_lines()
    if unknown := [key for key in args.keys if key not in wanted]:
        parser.error(f"not in spoken/ or animals.json: {', '.join(unknown)}")
    if blank := [key for key, text in wanted.items() if not text.strip()]:
        sys.exit(f"spoken/ has nothing to say for: {', '.join(blank)}")
    if not (shutil.which("opusenc") and shutil.which("opusdec")):
        sys.exit("opusenc or opusdec is missing. Install opus-tools.")
    chosen = {key: wanted[key] for key in args.keys or wanted}

    if args.check:
        return 1 if check(chosen) else 0
    VOICE.mkdir(parents=True, exist_ok=True)
    remove_unwanted(wanted)
    if args.retake:
        return 1 if retake(chosen) else 0
    done = {} if args.keys else rendered_lines()
    record({key: text for key, text in chosen.items() if done.get(key) != text})
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except ModuleNotFoundError as error:
        sys.exit(
            f"{error}. Install build/content/requirements.txt,"
            " or requirements-check.txt for --check and --retake."
        )
