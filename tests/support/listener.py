from firnline.geophysics.feedback import Listener


class Recorder(Listener):
    def __init__(self):
        self.notes = self.warnings = ""

    def note(self, text):
        self.notes += text + "\n"

    def warn(self, text):
        self.warnings += text + "\n"
