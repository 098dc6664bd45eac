//go:build desktop || dev || bindings

// Shuts the ways out that WebKit and GTK leave open. Wails has already shut the context menu and dropped files.
#include <webkit2/webkit2.h>

#define OWN_PAGE "wails://wails/"

static gboolean on_policy(WebKitWebView *view, WebKitPolicyDecision *decision, WebKitPolicyDecisionType type) {
	if (type == WEBKIT_POLICY_DECISION_TYPE_RESPONSE) return FALSE;
	WebKitNavigationAction *action = webkit_navigation_policy_decision_get_navigation_action(WEBKIT_NAVIGATION_POLICY_DECISION(decision));
	const char *address = webkit_uri_request_get_uri(webkit_navigation_action_get_request(action));
	if (type == WEBKIT_POLICY_DECISION_TYPE_NAVIGATION_ACTION && g_str_has_prefix(address, OWN_PAGE)) return FALSE;
	webkit_policy_decision_ignore(decision);
	return TRUE;
}

static gboolean on_file_chooser(WebKitWebView *view, WebKitFileChooserRequest *request) {
	webkit_file_chooser_request_cancel(request);
	return TRUE;
}

static gboolean refuse(void) { return TRUE; }

// Ctrl+Shift+I and Ctrl+Shift+D open GTK's own inspector, where the desktop allows it.
static gboolean on_debugging(GtkWindow *window) {
	g_signal_stop_emission_by_name(window, "enable-debugging");
	return TRUE;
}

// The page refuses a pinch, but never hears of one whose first finger is on something that has since gone.
// WebKit has no setting for this, and only this name for its gesture.
static void stop_zooming(WebKitWebView *view) {
	GtkGesture *pinch = g_object_get_data(G_OBJECT(view), "wk-view-zoom-gesture");
	if (!pinch) return;
	guint scaled = g_signal_lookup("scale-changed", GTK_TYPE_GESTURE_ZOOM);
	g_signal_handlers_block_matched(pinch, G_SIGNAL_MATCH_ID | G_SIGNAL_MATCH_DATA, scaled, 0, NULL, NULL, view);
}

void hold_window(GtkWidget *window) { g_signal_connect(window, "enable-debugging", G_CALLBACK(on_debugging), NULL); }

void hold_page(WebKitWebView *view) {
	stop_zooming(view);
	g_signal_connect(view, "decide-policy", G_CALLBACK(on_policy), NULL);
	g_signal_connect(view, "run-file-chooser", G_CALLBACK(on_file_chooser), NULL);
	g_signal_connect(view, "print", G_CALLBACK(refuse), NULL);
	hold_window(gtk_widget_get_toplevel(GTK_WIDGET(view)));
}
