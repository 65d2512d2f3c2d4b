"""Types and saves in a real LibreOffice. It runs in the system's Python, which has `uno`.

Arguments: soffice, its profile, an address, a user name, a password, then the text of each save.
"""

import subprocess
import sys
import time
import uuid
from pathlib import Path

import uno
import unohelper
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import DisposedException
from com.sun.star.task import XInteractionHandler

program, profile, address, name, password, *texts = sys.argv[1:]


class Prompt(unohelper.Base, XInteractionHandler):
    def handle(self, request):
        for choice in request.getContinuations():
            if hasattr(choice, "setPassword"):
                choice.setUserName(name)
                choice.setPassword(password)
                return choice.select()
        print("LibreOffice asked:", request.getRequest(), file=sys.stderr)
        return None


def connect(pipe):
    own = uno.getComponentContext()
    resolver = own.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    for _ in range(1200):
        try:
            return resolver.resolve(f"uno:{pipe};urp;StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.2)
    raise TimeoutError("LibreOffice did not start.")


def type_and_save(desktop):
    asking = PropertyValue(Name="InteractionHandler", Value=Prompt())
    signing = PropertyValue(Name="AuthenticationHandler", Value=Prompt())
    hidden = PropertyValue(Name="Hidden", Value=True)
    document = desktop.loadComponentFromURL("private:factory/swriter", "_blank", 0, (hidden,))
    for count, text in enumerate(texts):
        if count == 2:
            document.close(True)
            document = desktop.loadComponentFromURL(address, "_blank", 0, (hidden, asking, signing))
        document.Text.String += text
        if count:
            document.store()
        else:
            as_word = PropertyValue(Name="FilterName", Value="MS Word 2007 XML")
            document.storeAsURL(address, (as_word, asking))
    document.close(True)


pipe = f"pipe,name={uuid.uuid4().hex}"
options = [f"-env:UserInstallation={Path(profile).as_uri()}", f"--accept={pipe};urp"]
office = subprocess.Popen([program, "--headless", "--norestore", *options])
try:
    desktop = connect(pipe).ServiceManager.createInstance("com.sun.star.frame.Desktop")
    try:
        type_and_save(desktop)
    finally:
        try:
            desktop.terminate()
        except DisposedException:
            print("LibreOffice had gone already.", file=sys.stderr)
    office.wait(60)
finally:
    office.terminate()
