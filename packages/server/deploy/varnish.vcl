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

sub vcl_backend_fetch {
  if (bereq.http.X-ICM-Elements) {
    set bereq.backend = icm_elements.backend(by = URL, alt = bereq.retries, healthy = CHOSEN);
  }
}

sub vcl_backend_response {
  if (bereq.http.X-ICM-Elements) {
    # Read whole before any of it goes out, so that an instance which stops half-way can be tried again.
    set beresp.do_stream = false;
  } else if (beresp.http.Content-Type ~ "text/html") {
    set beresp.do_esi = true;
  }
  # Each element repeats its styles, which compress to little.
  if (beresp.http.Content-Type ~ "^text/") {
    set beresp.do_gzip = true;
  }
}

sub vcl_backend_error {
  if (bereq.http.X-ICM-Elements && bereq.retries < 2) {
    return (retry);
  }
}
