using System.Net;
using Saltgate.Web.Hosting;

namespace Saltgate.Web.Tests;

public sealed class GuardTests : ServerTest
{
    [Fact]
    public async Task The_page_is_on_loopback_under_a_policy_without_inline_code()
    {
        HttpResponseMessage page = await Client.GetAsync("/");

        Assert.Equal("127.0.0.1", Server.Address.Host);
        Assert.Equal(HttpStatusCode.OK, page.StatusCode);
        string policy = page.Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none'", policy);
        Assert.DoesNotContain("unsafe", policy);
    }

    [Theory]
    [InlineData("Host", "saltgate.example")]
    [InlineData("Host", "localhost.example")]
    [InlineData("Origin", "http://saltgate.example")]
    [InlineData("Origin", "http://127.0.0.1")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    public async Task A_request_in_the_name_of_another_site_starts_nothing(string header, string value)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, $"api/runs?{Cases.Query(Cases.Tank, Cases.Brief)}");
        request.Headers.Add(header, value);

        await Body(await Client.SendAsync(request), HttpStatusCode.Forbidden);
        Assert.Equal(0, (await Get("api/runs")).GetArrayLength());
    }

    [Fact]
    public async Task Another_site_may_link_to_the_page()
    {
        Client.DefaultRequestHeaders.Add("Sec-Fetch-Site", "cross-site");

        Assert.Equal(HttpStatusCode.OK, (await Client.GetAsync("/")).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await Client.GetAsync("api/presets")).StatusCode);
    }

    [SkippableFact]
    public async Task Only_a_runs_own_files_in_the_runs_folder_are_served()
    {
        Skip.If(OperatingSystem.IsWindows(), "Making a link takes a privilege on Windows.");
        foreach (string run in new[] { "outside", "runs/own", "runs/with-link" })
        {
            Directory.CreateDirectory(Folder[run]);
            Folder.Write($"{run}/summary.json", "{}");
            Folder.Write($"{run}/notes.txt", "private");
        }
        Directory.CreateSymbolicLink(Folder["runs/link"], Folder["outside"]);
        File.CreateSymbolicLink(Folder["runs/with-link/series.csv"], Folder["outside/notes.txt"]);

        Assert.Equal("{}", await Client.GetStringAsync("runs/own/summary.json"));
        string[] others =
        [
            "own/notes.txt", "link/summary.json", "with-link/series.csv", "..%2Foutside/summary.json", "..%5Coutside/summary.json",
            "own/..%2F..%2Foutside%2Fsummary.json", $"{Uri.EscapeDataString(Folder["outside"])}/summary.json",
        ];
        foreach (string path in others)
            await Body(await Client.GetAsync($"runs/{path}"), HttpStatusCode.NotFound);
        var listed = Assert.Single((await Get("api/runs")).EnumerateArray());
        Assert.Contains("not the summary of a run", listed.GetProperty("failure").GetString());
    }

    [Fact]
    public async Task An_upload_over_the_limit_is_refused_before_it_is_sent()
    {
        Client.DefaultRequestHeaders.ExpectContinue = true;
        using var log = new ByteArrayContent(new byte[ServerLimits.UploadBytes + 1]);

        var refusal = await Body(await Client.PostAsync("api/lockages?name=year.csv", log), HttpStatusCode.RequestEntityTooLarge);

        Assert.StartsWith("year.csv is larger than 64 MB", refusal.GetProperty("error").GetString());
    }

    [Theory]
    [InlineData("cells=100", "million cells")]
    [InlineData("run.duration=4 h", "billion cell-steps")]
    [InlineData("cells=1000", "from 4 to 100")]
    public async Task A_run_over_the_limits_is_refused_and_nothing_is_written(string change, string reason)
    {
        HttpResponseMessage response = await Client.PostAsync($"api/runs?{Cases.Query(Cases.Tank, change)}", null);

        Assert.Contains(reason, (await Body(response, HttpStatusCode.BadRequest)).GetProperty("error").GetString());
        Assert.False(Directory.Exists(Runs));
    }

    [Fact]
    public async Task A_port_that_is_taken_is_refused_by_name()
    {
        var error = await Assert.ThrowsAsync<InputException>(() => LocalServer.Start(Runs, Server.Address.Port, 1, _ => { }));

        Assert.StartsWith($"Port {Server.Address.Port} cannot be used", error.Message);
    }
}
