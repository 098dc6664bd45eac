//go:build desktop || dev || bindings

// The process of the kiosk's own page. The page_ functions may be called from any thread.
#include <webkit2/webkit2.h>

#define CRASH_PAUSE_MS 500
// Lets the call that asked for a new process be answered by the old one.
#define RENEW_PAUSE_MS 30
#define LONGEST_FREEZE_MS 5000

void hold_page(WebKitWebView *view);

static WebKitWebView *page;
// While the window is frozen, the timer that thaws it if the new page never says that it is ready.
static guint frozen;

static GdkWindow *window_of_page(void) { return gtk_widget_get_window(gtk_widget_get_toplevel(GTK_WIDGET(page))); }

static gboolean thaw(gpointer unused) {
	if (frozen) {
		g_source_remove(frozen);
		frozen = 0;
		gdk_window_thaw_updates(window_of_page());
	}
	return G_SOURCE_REMOVE;
}

static gboolean renew(gpointer address) {
	if (!page || frozen) return G_SOURCE_REMOVE;
	gdk_window_freeze_updates(window_of_page());
	frozen = g_timeout_add(LONGEST_FREEZE_MS, thaw, NULL);
	webkit_web_view_terminate_web_process(page);
	webkit_web_view_load_uri(page, address);
	return G_SOURCE_REMOVE;
}

static gboolean reload(gpointer unused) {
	webkit_web_view_load_uri(page, "wails://wails/");
	return G_SOURCE_REMOVE;
}

// The pause keeps a process that dies as it starts from taking the whole tablet.
static void on_end(WebKitWebView *view, WebKitWebProcessTerminationReason reason) {
	if (reason != WEBKIT_WEB_PROCESS_TERMINATED_BY_API) g_timeout_add(CRASH_PAUSE_MS, reload, NULL);
}

static void find_page(GtkWidget *widget, gpointer unused) {
	if (WEBKIT_IS_WEB_VIEW(widget)) {
		page = WEBKIT_WEB_VIEW(widget);
		g_signal_connect(page, "web-process-terminated", G_CALLBACK(on_end), NULL);
		hold_page(page);
	} else if (GTK_IS_CONTAINER(widget)) {
		gtk_container_foreach(GTK_CONTAINER(widget), find_page, NULL);
	}
}

static gboolean watch(gpointer unused) {
	GList *windows = gtk_window_list_toplevels();
	for (GList *window = windows; window != NULL; window = window->next) find_page(window->data, NULL);
	g_list_free(windows);
	return G_SOURCE_REMOVE;
}

void page_watch(void) { g_idle_add(watch, NULL); }
void page_renew(const char *address) { g_timeout_add_full(G_PRIORITY_DEFAULT, RENEW_PAUSE_MS, renew, g_strdup(address), g_free); }
void page_thaw(void) { g_idle_add(thaw, NULL); }
