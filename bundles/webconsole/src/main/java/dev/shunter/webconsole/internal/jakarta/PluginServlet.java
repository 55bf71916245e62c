package dev.shunter.webconsole.internal.jakarta;

import dev.shunter.webconsole.internal.http.Exchange;
import dev.shunter.webconsole.internal.routes.Site;
import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The plugin for Felix Web Console 5. The build turns it into that for version 4 and Karaf 4 too.
 */
@Component(
    service = Servlet.class,
    property = {Site.LABEL, Site.TITLE, Site.CATEGORY, Site.STYLES})
public final class PluginServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  private final transient Site site;

  /** Creates the plugin. */
  @Activate
  public PluginServlet(@Reference Site site) {
    this.site = site;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    site.serve(new ServletExchange(request, response));
  }

  private record ServletExchange(HttpServletRequest request, HttpServletResponse response)
      implements Exchange {
    @Override
    public String method() {
      return request.getMethod();
    }

    @Override
    public String path() {
      return request.getPathInfo();
    }

    @Override
    public @Nullable String query() {
      return request.getQueryString();
    }

    @Override
    public @Nullable String header(String name) {
      return request.getHeader(name);
    }

    @Override
    public String user() {
      return Objects.requireNonNullElse(request.getRemoteUser(), "an anonymous user");
    }

    @Override
    public InputStream body() throws IOException {
      return request.getInputStream();
    }

    @Override
    public void setStatus(int status) {
      response.setStatus(status);
    }

    @Override
    public void setHeader(String name, String value) {
      response.setHeader(name, value);
    }

    @Override
    public OutputStream output() throws IOException {
      return response.getOutputStream();
    }

    @Override
    public Writer frame() throws IOException {
      return response.getWriter();
    }
  }
}
