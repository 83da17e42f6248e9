# Orca runs this as it starts. It then needs no speech server, and writes each utterance to a file
# as a line of JSON.
import json
import os

from orca import speech

transcript = open(os.environ["ORCA_TRANSCRIPT"], "a", buffering=1)


def record(content, *_args, **_options):
    if isinstance(content, str):
        transcript.write(json.dumps(content) + "\n")
    elif isinstance(content, list):
        for part in content:
            record(part)


speech.init = lambda: None
speech.speak = record
