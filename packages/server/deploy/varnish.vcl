# Varnish in front of a site whose pages include fragments, such as
#   <esi:include src="/_icm/fragment/product-card?sku=A-100"/>
# Change the three addresses.
vcl 4.1;

import directors;

probe ready {
  .url = "/readyz";
  .interval = 1s;
  .window = 3;
  .threshold = 2;
  .initial = 2;
}

backend site {
  .host = "127.0.0.1:3000";
}

backend icm_1 {
  .host = "127.0.0.1:8081";
  .connect_timeout = 1s;
  .first_byte_timeout = 5s;
  .probe = ready;
}

backend icm_2 {
  .host = "127.0.0.1:8082";
  .connect_timeout = 1s;
  .first_byte_timeout = 5s;
  .probe = ready;
}

sub vcl_init {
  # Each URL has its own first choice, and a retry goes to the next instance.
  new icm_elements = directors.shard();
  icm_elements.add_backend(icm_1);
  icm_elements.add_backend(icm_2);
  icm_elements.reconfigure();
}

sub vcl_recv {
  # Varnish would drop the offer.
  if (req.http.Upgrade ~ "(?i)^websocket$" && req.url !~ "^/_icm/") {
    return (pipe);
  }
  # Fragments and script files. The service's other routes are not for the public.
  if (req.url ~ "^/_icm/(fragment/[\w-]+(\?|$)|chunks/[\w.-]+$|icm-elements\.[\w.]+$|handover\.html$)") {
    if (req.method != "GET" && req.method != "HEAD") {
      return (synth(405));
    }
    # They are the same for every shopper.
    unset req.http.Cookie;
    unset req.http.Authorization;
    set req.http.X-ICM-Elements = "true";
    return (hash);
  }
  unset req.http.X-ICM-Elements;
}

sub vcl_pipe {
  if (req.http.Upgrade ~ "(?i)^websocket$") {
    set bereq.http.Upgrade = req.http.Upgrade;
    set bereq.http.Connection = "Upgrade";
  }
}

sub vcl_backend_fetch {
  if (bereq.http.X-ICM-Elements) {
    set bereq.backend = icm_elements.backend(by = URL, alt = bereq.retries, healthy = CHOSEN);
  } else if (bereq.http.Accept-Encoding && bereq.http.Accept-Encoding != "gzip") {
    # Varnish finds includes only in plain or gzipped pages, and what it does not cache keeps the browser's own list.
    if (bereq.http.Accept-Encoding ~ "(?i)gzip(?!\s*;\s*q=0(\.0*)?\s*(,|$))") {
      set bereq.http.Accept-Encoding = "gzip";
    } else {
      unset bereq.http.Accept-Encoding;
    }
  }
}

sub vcl_backend_response {
  if (bereq.http.X-ICM-Elements) {
    # Read whole before any of it goes out, so that an instance which stops half-way can be tried again.
    set beresp.do_stream = false;
  } else if (beresp.http.Content-Type ~ "(?i)^text/html" && beresp.status != 206) {
    set beresp.do_esi = true;
  }
  # Each element repeats its styles, which compress to little.
  if (beresp.http.Content-Type ~ "^text/" && beresp.http.Content-Type !~ "^text/event-stream") {
    set beresp.do_gzip = true;
  }
}

sub vcl_deliver {
  # The site's lifetime and validators are those of its text, and a page with includes holds prices too.
  if (obj.can_esi) {
    unset req.http.If-Modified-Since;
    unset req.http.If-None-Match;
    unset resp.http.ETag;
    unset resp.http.Last-Modified;
    unset resp.http.Expires;
    unset resp.http.Surrogate-Control;
    unset resp.http.CDN-Cache-Control;
    if (resp.http.Cache-Control !~ "(?i)no-store") {
      if (resp.http.Cache-Control ~ "(?i)private") {
        set resp.http.Cache-Control = "private, no-cache";
      } else {
        set resp.http.Cache-Control = "no-cache";
      }
    }
  }
}

sub vcl_backend_error {
  if (bereq.http.X-ICM-Elements && bereq.retries < 2) {
    return (retry);
  }
}
