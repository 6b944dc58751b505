package org.hfg.language.ide.server;

import com.google.inject.Binder;
import com.google.inject.Guice;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.IMultiRootWorkspaceConfigFactory;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.UriExtensions;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.eclipse.xtext.util.Modules2;
import org.eclipse.xtext.workspace.WorkspaceConfig;
import org.hfg.language.ide.HfgIdeSetup;

/** Starts Xtext's language server on the services of the {@link HfgIdeSetup}. */
public final class HfgServer {
  private HfgServer() {}

  /**
   * Serves one client until it says {@code exit} or closes its stream.
   *
   * @return whether the client asked for a shutdown first, as the protocol wants
   */
  public static boolean serve(InputStream in, OutputStream out) {
    // Xtext logs each refused request with a stack trace, though the client is told the reason.
    Logger.getLogger("org.eclipse.xtext.ide.server").setLevel(Level.OFF);
    HfgLanguageServer server =
        Guice.createInjector(Modules2.mixin(new ServerModule(), HfgServer::configure))
            .getInstance(HfgLanguageServer.class);
    ExecutorService threads = Executors.newCachedThreadPool(HfgServer::daemon);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, threads, null);
    server.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    threads.submit(
        () -> {
          try {
            return listening.get();
          } finally {
            server.exit();
          }
        });
    boolean shutDown = server.awaitExit();
    server.getRequestManager().shutdown();
    threads.shutdown();
    return shutDown;
  }

  /** Any text that the client sends is a model, whatever its name, and belongs to no project. */
  private static void configure(Binder binder) {
    IResourceServiceProvider.Registry languages = new ResourceServiceProviderRegistryImpl();
    languages
        .getExtensionToFactoryMap()
        .put(
            Resource.Factory.Registry.DEFAULT_EXTENSION,
            HfgIdeSetup.service(IResourceServiceProvider.class));
    binder.bind(IResourceServiceProvider.Registry.class).toProvider(() -> languages);
    binder.bind(IMultiRootWorkspaceConfigFactory.class).toInstance(any -> new WorkspaceConfig());
    binder.bind(UriExtensions.class).toInstance(new ClientUris());
    binder.bind(WorkspaceManager.class).to(OpenFiles.class);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "hfg language server");
    thread.setDaemon(true);
    return thread;
  }
}
