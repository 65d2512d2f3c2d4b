// Office passes this only to the pane that opened the dialog, and only if that is on our origin.
const { token, id } = document.getElementById("pass").dataset;
Office.onReady(() => {
  Office.context.ui.messageParent(JSON.stringify({ token, id }), { targetOrigin: location.origin });
});
