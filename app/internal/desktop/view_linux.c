//go:build desktop || dev || bindings

#include "_cgo_export.h"

void hold_window(GtkWidget *window);

#define FILL_EVERY_MS 500

static WebKitWebView *view;
// The address of the page that is showing. The view's own changes as soon as another is asked for.
static char *committed;
static gboolean filling;

static gboolean refuse(void) { return TRUE; }

static gboolean on_policy(WebKitWebView *view, WebKitPolicyDecision *decision, WebKitPolicyDecisionType type) {
	gboolean allowed = FALSE;
	if (type == WEBKIT_POLICY_DECISION_TYPE_RESPONSE) {
		WebKitResponsePolicyDecision *response = WEBKIT_RESPONSE_POLICY_DECISION(decision);
		allowed = webkit_response_policy_decision_is_mime_type_supported(response);
		if (!allowed) viewFailed(FALSE);
	} else if (type == WEBKIT_POLICY_DECISION_TYPE_NAVIGATION_ACTION) {
		// This is asked for each frame and each redirect, before anything is sent.
		WebKitNavigationAction *action = webkit_navigation_policy_decision_get_navigation_action(WEBKIT_NAVIGATION_POLICY_DECISION(decision));
		allowed = viewAllows((char *)webkit_uri_request_get_uri(webkit_navigation_action_get_request(action)));
	}
	(allowed ? webkit_policy_decision_use : webkit_policy_decision_ignore)(decision);
	return TRUE;
}

static void on_load(WebKitWebView *view, WebKitLoadEvent event) {
	if (event != WEBKIT_LOAD_COMMITTED) return;
	g_free(committed);
	committed = g_strdup(webkit_web_view_get_uri(view));
	WebKitWebResource *page = webkit_web_view_get_main_resource(view);
	WebKitURIResponse *response = page ? webkit_web_resource_get_response(page) : NULL;
	viewCommitted(response ? webkit_uri_response_get_status_code(response) : 0);
}

static gboolean on_failure(void) {
	viewFailed(FALSE);
	return TRUE;
}

static gboolean on_bad_certificate(void) {
	viewFailed(TRUE);
	return TRUE;
}

static void on_responsiveness(WebKitWebView *view) { viewResponds(webkit_web_view_get_is_web_process_responsive(view)); }
static void on_download(WebKitWebContext *context, WebKitDownload *download) { webkit_download_cancel(download); }

static gboolean on_file_chooser(WebKitWebView *view, WebKitFileChooserRequest *request) {
	webkit_file_chooser_request_cancel(request);
	return TRUE;
}

static gboolean on_permission(WebKitWebView *view, WebKitPermissionRequest *request) {
	webkit_permission_request_deny(request);
	return TRUE;
}

static gboolean on_authenticate(WebKitWebView *view, WebKitAuthenticationRequest *request) {
	webkit_authentication_request_cancel(request);
	return TRUE;
}

static gboolean on_dialog(WebKitWebView *view, WebKitScriptDialog *dialog) {
	if (webkit_script_dialog_get_dialog_type(dialog) == WEBKIT_SCRIPT_DIALOG_BEFORE_UNLOAD_CONFIRM) {
		webkit_script_dialog_confirm_set_confirmed(dialog, TRUE);
	}
	return TRUE;
}

static void on_filled(GObject *source, GAsyncResult *result, gpointer unused) {
	filling = FALSE;
	JSCValue *value = webkit_web_view_call_async_javascript_function_finish(view, result, NULL);
	if (!value) return;
	char *what = jsc_value_to_string(value);
	viewFilled(what);
	g_free(what);
	g_object_unref(value);
}

// The script runs in a world of its own, where the page cannot change what it calls.
void view_fill(const char *script, const char *origin, const char *user, const char *password, gboolean user_sent) {
	filling = TRUE;
	GVariant *arguments = g_variant_new_parsed("{'origin': <%s>, 'user': <%s>, 'password': <%s>, 'userSent': <%i>}", origin, user, password, user_sent);
	webkit_web_view_call_async_javascript_function(view, script, -1, arguments, "pawpass", NULL, NULL, on_filled, NULL);
}

static gboolean offer_login(gpointer unused) {
	if (committed && !filling && !webkit_web_view_is_loading(view)) viewOffersLogin(committed);
	return G_SOURCE_CONTINUE;
}

void view_run(const char *address, gboolean sandbox, gboolean gpu) {
	g_set_prgname("pawpass-web-game");
	gtk_init(NULL, NULL);
	WebKitWebContext *context = webkit_web_context_new_ephemeral();
	webkit_web_context_set_sandbox_enabled(context, sandbox);
	g_signal_connect(context, "download-started", G_CALLBACK(on_download), NULL);
	WebKitSettings *settings = webkit_settings_new_with_settings(
		"hardware-acceleration-policy", gpu ? WEBKIT_HARDWARE_ACCELERATION_POLICY_ALWAYS : WEBKIT_HARDWARE_ACCELERATION_POLICY_NEVER,
		"enable-media-stream", FALSE, "enable-webrtc", FALSE, "enable-developer-extras", FALSE,
		"javascript-can-open-windows-automatically", FALSE, "javascript-can-access-clipboard", FALSE, NULL);
	// A game may speak its instructions before it is touched.
	WebKitWebsitePolicies *policies = webkit_website_policies_new_with_policies("autoplay", WEBKIT_AUTOPLAY_ALLOW, NULL);
	view = g_object_new(WEBKIT_TYPE_WEB_VIEW, "web-context", context, "settings", settings, "website-policies", policies, NULL);
	// With no handler for "create", window.open gives null.
	g_object_connect(view,
		"signal::decide-policy", on_policy, NULL,
		"signal::load-changed", on_load, NULL,
		"signal::load-failed", on_failure, NULL,
		"signal::load-failed-with-tls-errors", on_bad_certificate, NULL,
		"signal::web-process-terminated", viewCrashed, NULL,
		"signal::notify::is-web-process-responsive", on_responsiveness, NULL,
		"signal::run-file-chooser", on_file_chooser, NULL,
		"signal::permission-request", on_permission, NULL,
		"signal::authenticate", on_authenticate, NULL,
		"signal::script-dialog", on_dialog, NULL,
		"signal::context-menu", refuse, NULL,
		"signal::print", refuse, NULL,
		"signal::run-color-chooser", refuse, NULL,
		"signal::close", gtk_main_quit, NULL,
		NULL);
	gtk_drag_dest_unset(GTK_WIDGET(view));

	GtkWidget *window = gtk_window_new(GTK_WINDOW_TOPLEVEL);
	gtk_window_set_title(GTK_WINDOW(window), "Pawpass web game");
	gtk_window_set_decorated(GTK_WINDOW(window), FALSE);
	gtk_window_fullscreen(GTK_WINDOW(window));
	hold_window(window);
	gtk_container_add(GTK_CONTAINER(window), GTK_WIDGET(view));
	g_signal_connect(window, "destroy", G_CALLBACK(gtk_main_quit), NULL);
	webkit_web_view_load_uri(view, address);
	gtk_widget_show_all(window);
	gtk_widget_grab_focus(GTK_WIDGET(view));
	g_timeout_add(FILL_EVERY_MS, offer_login, NULL);
	gtk_main();
}
