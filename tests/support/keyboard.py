"""Works a page as somebody with no pointer does: whatever is used is reached with Tab."""

from playwright.sync_api import expect

MOST_TABS = 120


class Keys:
    def __init__(self, page):
        self.page = page

    def reach(self, target):
        expect(target).to_be_visible()
        self.page.wait_for_load_state()
        element = target.element_handle()
        for _ in range(MOST_TABS):
            if element.evaluate("element => element === document.activeElement"):
                return
            self.page.keyboard.press("Tab")
        raise AssertionError(f"Tab never reaches {target}")

    def press(self, target, key="Enter"):
        self.reach(target)
        self.page.keyboard.press(key)

    def follow(self, name, within=None):
        """The first link of that name, and waits for the page that it leads to."""
        self.reach((within or self.page).get_by_role("link", name=name).first)
        self.enter()

    def submit(self, name):
        self.reach(self.page.get_by_role("button", name=name, exact=True))
        self.enter()

    def enter(self):
        with self.page.expect_navigation():
            self.page.keyboard.press("Enter")

    def type(self, label, text):
        self.reach(self.page.get_by_label(label, exact=True))
        self.page.keyboard.type(text)

    def tick(self, label):
        self.press(self.page.get_by_label(label), "Space")

    def download(self, role, name):
        self.reach(self.page.get_by_role(role, name=name))
        with self.page.expect_download() as started:
            self.page.keyboard.press("Enter")
        return started.value.path().read_bytes()

    def search(self, words):
        self.type("Search", words)
        self.enter()
