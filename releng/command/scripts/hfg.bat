@echo off
rem Starts hfg on the Java in JAVA_HOME, or else on the PATH. HFG_OPTS adds options, such as -Xmx8g.
setlocal

set "HFG_JAVA=java"
if defined JAVA_HOME set "HFG_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME where /q java || goto missing
if defined JAVA_HOME if not exist "%HFG_JAVA%" goto missing

"%HFG_JAVA%" -Xlog:disable -XX:MaxRAMPercentage=70 %JAVA_OPTS% %HFG_OPTS% -jar "%~dp0..\lib\hfg.jar" %*
exit /b %ERRORLEVEL%

:missing
echo hfg: Java 17 or later is needed; put it on the PATH or set JAVA_HOME. 1>&2
exit /b 1
