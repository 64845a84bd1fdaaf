"""Drives Anki's own library for real-anki.test.ts. Each command prints JSON.

    real_anki.py export FOLDER          studies a small collection and writes it in every format
    real_anki.py import FOLDER FILE...  imports the files in turn, and describes the collection after each
"""

import html.parser
import json
import sys
import time
from pathlib import Path

from anki.collection import Collection, ExportAnkiPackageOptions, ImportAnkiPackageRequest, ImportCsvRequest

DAY_MS = 86_400_000


def add(col, note_type, fields, tags=(), deck="Languages::Go"):
    note = col.new_note(col.models.by_name(note_type))
    note.fields[: len(fields)] = fields
    note.tags = list(tags)
    col.add_note(note, col.decks.id(deck))
    return note.card_ids()[0]


def answer(col, card_id, *buttons):
    for button in buttons:
        card = col.get_card(card_id)
        card.start_timer()
        col.sched.answerCard(card, button)
        time.sleep(0.003)  # An entry's id is its millisecond.


def add_word_type(col):
    note_type = col.models.new("Word")
    for name in ("Notes", "Meaning", "Word"):
        col.models.add_field(note_type, col.models.new_field(name))
    template = col.models.new_template("Recognise")
    template["qfmt"] = "{{Word}}<script>decorate()</script>"
    template["afmt"] = "{{Word}}<hr id=answer>{{Meaning}}{{#Notes}}<div>Note: {{Notes}}</div>{{/Notes}}"
    col.models.add_template(note_type, template)
    col.models.add(note_type)


def preview(col, card_id):
    deck = col.sched.get_or_create_filtered_deck(deck_id=0)
    deck.name = "Preview"
    deck.config.reschedule = False
    deck.config.search_terms[0].search = f"cid:{card_id}"
    del deck.config.search_terms[1:]
    col.sched.add_or_update_filtered_deck(deck)
    answer(col, card_id, 2)


def fill(col):
    add_word_type(col)
    code = "<pre>for {\n\tif a &lt; b {\n\t\tbreak\n\t}\n}</pre>"
    studied = add(col, "Basic", ["Zero value of <code>[]int</code>?", "nil"], ["slices", "go::basics"])
    reset = add(col, "Basic", [f"Does it end?{code}", "Only if a &lt; b &amp;&amp; nothing changes"])
    suspended = add(col, "Basic (type in the answer)", ["2<sup>10</sup>", "1024"])
    add(col, "Basic (and reversed card)", ["Größe", "size"], deck="Languages::German")
    add(col, "Basic (optional reversed card)", ["Bär", "bear", "y"], deck="Languages::German")
    add(col, "Cloze", ["{{c1::len}} counts {{c2::bytes::unit}}, {{c1::cap}} room", "Not runes"])
    add(col, "Basic", ['<img src="gopher.png">', "the mascot"])
    add(col, "Basic", ["Say tschüss", "bye [sound:bye.mp3]"], deck="Languages::German")
    add(col, "Word", ["neuter", "house", "Haus"], deck="Languages::German")
    add(col, "Image Occlusion", ["{{c1::image-occlusion:rect:left=.1:top=.1:width=.2:height=.2}}", '<img src="m.png">'])

    answer(col, studied, 1, 3, 4)
    col.sched.set_due_date([studied], "5")
    preview(col, studied)
    answer(col, reset, 4)
    col.sched.schedule_cards_as_new([reset])
    time.sleep(0.003)
    answer(col, reset, 2)
    col.sched.suspend_cards([suspended])
    col.db.execute("update revlog set id = id - ?", 30 * DAY_MS)


def export(folder):
    col = Collection(str(folder / "source.anki2"))
    fill(col)
    for age, legacy in (("old", True), ("current", False)):
        options = ExportAnkiPackageOptions(with_scheduling=True, with_media=True, legacy=legacy)
        col.export_anki_package(out_path=str(folder / f"{age}.apkg"), options=options, limit=None)
        col.export_collection_package(str(folder / f"{age}.colpkg"), include_media=True, legacy=legacy)
        col.reopen()
    for name, full in (("notes.txt", True), ("bare-notes.txt", False)):
        col.export_note_csv(
            out_path=str(folder / name),
            limit=None,
            with_html=full,
            with_tags=full,
            with_deck=full,
            with_notetype=full,
            with_guid=full,
        )
    col.export_card_csv(out_path=str(folder / "cards.txt"), limit=None, with_html=True)
    return {"log": col.db.all("select id, ease, type from revlog order by id")}


class Reader(html.parser.HTMLParser):
    """The characters that a browser would show."""

    def __init__(self, markup):
        super().__init__()
        self.text = ""
        self.feed(markup)
        self.close()

    def handle_starttag(self, tag, attrs):
        self.text += "\n" if tag in ("br", "pre", "hr") else ""

    def handle_data(self, data):
        self.text += data


def describe(col, card):
    shown = card.render_output()
    return {
        "note": card.nid,
        "deck": col.decks.name(card.did),
        "tags": card.note().tags,
        "reviews": card.reps,
        "html": shown.question_text,
        "sounds": len(shown.question_av_tags + shown.answer_av_tags),
        "question": Reader(shown.question_text).text,
        "answer": Reader(shown.answer_text).text,
    }


def import_files(folder, *files):
    col = Collection(str(folder / "target.anki2"))
    states = []
    for path in files:
        if path.endswith(".apkg"):
            log = col.import_anki_package(ImportAnkiPackageRequest(package_path=path)).log
        else:
            log = col.import_csv(ImportCsvRequest(path=path, metadata=col.get_csv_metadata(path, None))).log
        ids = col.find_cards("", order="c.nid")
        cards = [describe(col, col.get_card(card_id)) for card_id in ids]
        states.append({"new": len(log.new), "updated": len(log.updated), "cards": cards})
        answer(col, ids[0], 3)
    return {"states": states, "isSound": col.fix_integrity()[1]}


if __name__ == "__main__":
    command, folder, *files = sys.argv[1:]
    print(json.dumps({"export": export, "import": import_files}[command](Path(folder), *files)))
