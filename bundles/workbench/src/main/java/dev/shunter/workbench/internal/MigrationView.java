package dev.shunter.workbench.internal;

import dev.shunter.workbench.internal.form.RequestForm;
import dev.shunter.workbench.internal.work.Entries;
import dev.shunter.workbench.internal.work.Services;
import dev.shunter.workbench.internal.work.Storages;
import java.util.Objects;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** The view: a form on the left, and on the right the plan that it has led to. */
public final class MigrationView extends ViewPart {
  private static final String FORM = "form";

  private final Bundle bundle = FrameworkUtil.getBundle(MigrationView.class);
  private @Nullable RequestForm form;

  @Override
  public void init(IViewSite site) throws PartInitException {
    super.init(site);
    try {
      Storages.startAdmin(bundle);
    } catch (BundleException failure) {
      throw new PartInitException("Configuration Admin does not start", failure);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    Services services = new Services(bundle.getBundleContext());
    parent.addListener(SWT.Dispose, event -> services.close());
    IDialogSettings memory = PlatformUI.getDialogSettingsProvider(bundle).getDialogSettings();
    String[] remembered = Objects.requireNonNullElse(memory.getArray(FORM), new String[0]);
    RequestForm created = new Desk(parent, services, Entries.parse(remembered)).form();
    parent.addListener(SWT.Dispose, event -> memory.put(FORM, Entries.format(created.entries())));
    form = created;
  }

  @Override
  public void setFocus() {
    if (form != null) {
      form.focus();
    }
  }
}
