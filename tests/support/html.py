"""Reads a page as a person and their browser would: its words, its links and its forms."""

from dataclasses import dataclass, field
from html.parser import HTMLParser

from werkzeug.datastructures import MultiDict


@dataclass
class Control:
    """A button or a link."""

    attributes: dict
    text: str = ""

    @property
    def label(self):
        return self.attributes.get("aria-label") or " ".join(self.text.split())


@dataclass
class Form:
    attributes: dict
    values: MultiDict = field(default_factory=MultiDict)
    names: set = field(default_factory=set)
    buttons: list = field(default_factory=list)


class Document(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.forms, self.links, self._words = [], [], []
        self._form = self._control = self._select = self._textarea = None
        self.feed(html)
        self.words = " ".join("".join(self._words).split())

    def handle_starttag(self, tag, attrs):
        attributes = dict(attrs)
        if tag not in ("a", "strong", "em", "mark", "code"):
            self._words.append(" ")
        if tag == "a":
            self._control = Control(attributes)
            self.links.append(self._control)
        elif tag == "form":
            self._form = Form(attributes)
            self.forms.append(self._form)
        elif self._form and "disabled" not in attributes:
            self._read_field(tag, attributes)

    def _read_field(self, tag, attributes):
        form, name = self._form, attributes.get("name")
        if name:
            form.names.add(name)
        if tag == "button" and attributes.get("type") != "button":
            self._control = Control(attributes)
            form.buttons.append(self._control)
        elif tag == "input" and name and attributes.get("type") != "file":
            if attributes.get("type") not in ("checkbox", "radio") or "checked" in attributes:
                form.values.add(name, attributes.get("value") or "")
        elif tag == "textarea" and name:
            self._textarea = name
            form.values[name] = ""
        elif tag == "select":
            self._select = attributes
        elif tag == "option" and self._select and (name := self._select.get("name")):
            value, selected = attributes.get("value") or "", "selected" in attributes
            if "multiple" in self._select:
                if selected:
                    form.values.add(name, value)
            elif selected or name not in form.values:
                form.values[name] = value

    def handle_endtag(self, tag):
        if tag == "form":
            self._form = None
        elif tag in ("a", "button"):
            self._control = None
        elif tag == "select":
            self._select = None
        elif tag == "textarea":
            self._textarea = None

    def handle_data(self, data):
        self._words.append(data)
        if self._control:
            self._control.text += data
        if self._textarea:
            self._form.values[self._textarea] += data.removeprefix("\r\n")
